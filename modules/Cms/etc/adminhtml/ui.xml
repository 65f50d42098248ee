<?xml version="1.0"?>
<config translateAll="title newTitle label note confirm done">
    <grid id="cms/page" title="Pages" resource="Magento_Cms::page" provider="Magento\Cms\Model\Adminhtml\Contents" sort="title">
        <column id="title" label="Title" searchable="true" editable="true"/>
        <column id="identifier" label="URL Key" searchable="true" editable="true"/>
        <column id="isActive" label="Status" type="select" editable="true" source="Magento\Backend\Model\Source\Status"/>
        <column id="isInFooter" label="Linked in the footer" type="select" editable="true" source="Magento\Backend\Model\Source\Yesno"/>
        <column id="updatedAt" label="Changed" type="datetime"/>
        <action id="delete" label="Delete" confirm="Delete the selected records (%1)? This cannot be undone." done="Records deleted: %1."/>
    </grid>

    <form id="cms/page" title="%title" newTitle="Add Page" resource="Magento_Cms::page" provider="Magento\Cms\Model\Adminhtml\Contents">
        <fieldset id="main">
            <field id="title" label="Title" required="true" scoped="true"/>
            <field id="content" label="Content" type="html" scoped="true" note="HTML. Scripts, styles, forms and frames are taken out."/>
        </fieldset>
        <fieldset id="seo" label="Search Engines">
            <field id="identifier" label="URL Key" maxLength="200" note="A former address leads to the new one."/>
            <field id="metaTitle" label="Meta Title" scoped="true"/>
            <field id="metaDescription" label="Meta Description" type="textarea" maxLength="1000" scoped="true"/>
        </fieldset>
        <fieldset id="publishing" label="Publishing" aside="true">
            <field id="isActive" label="Active" type="checkbox" default="1" scoped="true"/>
            <field id="isInFooter" label="Linked in the footer" type="checkbox" default="1" scoped="true"/>
        </fieldset>
        <fieldset id="picture" aside="true">
            <field id="picture" label="Image" scoped="true" editor="Magento\Cms\Model\Adminhtml\PictureUpload"/>
        </fieldset>
        <action id="delete" label="Delete" confirm="Delete this record? This cannot be undone." done="Records deleted: %1."/>
    </form>

    <grid id="cms/block" title="Blocks" resource="Magento_Cms::block" provider="Magento\Cms\Model\Adminhtml\Blocks" sort="title">
        <column id="title" label="Title" searchable="true" editable="true"/>
        <column id="identifier" label="Identifier" searchable="true"/>
        <column id="isActive" label="Status" type="select" editable="true" source="Magento\Backend\Model\Source\Status"/>
        <column id="updatedAt" label="Changed" type="datetime"/>
        <action id="delete" label="Delete" confirm="Delete the selected records (%1)? This cannot be undone." done="Records deleted: %1."/>
    </grid>

    <form id="cms/block" title="%title" newTitle="Add Block" resource="Magento_Cms::block" provider="Magento\Cms\Model\Adminhtml\Blocks">
        <fieldset id="main">
            <field id="title" label="Title" required="true"/>
            <field id="content" label="Content" type="html" scoped="true" note="HTML. Scripts, styles, forms and frames are taken out."/>
        </fieldset>
        <fieldset id="publishing" label="Publishing" aside="true">
            <field id="isActive" label="Active" type="checkbox" default="1" scoped="true"/>
            <field id="identifier" label="Identifier" maxLength="200"
                   note="The blocks home and footer show in those places. A page shows any other with {{block id=&quot;identifier&quot;}}."/>
        </fieldset>
        <fieldset id="picture" aside="true">
            <field id="picture" label="Image" scoped="true" editor="Magento\Cms\Model\Adminhtml\PictureUpload"/>
        </fieldset>
        <action id="delete" label="Delete" confirm="Delete this record? This cannot be undone." done="Records deleted: %1."/>
    </form>
</config>
