<?xml version="1.0"?>
<config translateAll="title newTitle label note confirm done">
    <grid id="catalog/product" title="Products" resource="Magento_Catalog::products"
          provider="Magento\Catalog\Model\Adminhtml\Products" sort="name">
        <column id="image" label="Image" type="image"/>
        <column id="name" label="Name" searchable="true" editable="true"/>
        <column id="sku" label="SKU" searchable="true"/>
        <column id="isEnabled" label="Status" type="select" editable="true" source="Magento\Backend\Model\Source\Status"/>
        <column id="type" label="Type" type="select" source="Magento\Catalog\Model\Adminhtml\Product\Options::types"/>
        <column id="visibility" label="Visibility" type="select" source="Magento\Catalog\Model\Adminhtml\Product\Options::visibilities"/>
        <column id="isAvailable" label="Stock" type="select">
            <option id="1" label="In stock"/>
            <option id="0" label="Out of stock" tone="critical"/>
        </column>
        <column id="qty" label="Quantity" type="decimal" editable="true"/>
        <column id="price" label="Price" type="price" editable="true"/>
        <column id="category" label="Category" type="select" hidden="true" sortable="false"
                source="Magento\Catalog\Model\Adminhtml\CategoryOptions::paths"/>
        <column id="parent" label="Belongs to SKU" hidden="true" sortable="false"/>
        <action id="enable" label="Enable"/>
        <action id="disable" label="Disable"/>
        <action id="delete" label="Delete" confirm="Delete the selected records (%1)? This cannot be undone." done="Records deleted: %1."/>
    </grid>

    <form id="catalog/product" title="%name" newTitle="Add Product" resource="Magento_Catalog::products"
          provider="Magento\Catalog\Model\Adminhtml\Products">
        <fieldset id="main" sortOrder="10">
            <field id="name" label="Name" required="true" scoped="true"/>
            <field id="sku" label="SKU" required="true" maxLength="64" fixed="true" half="true"/>
            <field id="type" label="Type" type="select" default="simple" required="true" fixed="true" half="true"
                   source="Magento\Catalog\Model\Adminhtml\Product\Options::types"/>
            <field id="description" label="Description" type="html" scoped="true"/>
            <field id="shortDescription" label="Short Description" type="html" scoped="true"/>
        </fieldset>
        <fieldset id="gallery" sortOrder="20">
            <field id="image" label="Images" editor="Magento\Catalog\Model\Adminhtml\Product\Gallery"/>
        </fieldset>
        <fieldset id="prices" label="Prices" sortOrder="30" if="!isPricedByChildren">
            <field id="price" label="Price" type="price" scoped="true" half="true"/>
            <field id="specialPrice" label="Special Price" type="price" scoped="true" half="true" if="!is_bundle"/>
            <field id="specialFrom" label="Special Price From" type="date" scoped="true" half="true"/>
            <field id="specialTo" label="Special Price To" type="date" scoped="true" half="true"/>
            <field id="hasNoSpecialPrice" label="No special price in this store" type="checkbox" scoped="only"/>
            <field id="tierPrices" label="Tier Prices" editor="Magento\Catalog\Model\Adminhtml\Product\TierPrices"/>
        </fieldset>
        <fieldset id="stock" label="Stock" sortOrder="50">
            <field id="managesStock" label="Track stock" type="checkbox" default="1" half="true"/>
            <field id="isInStock" label="In stock" type="checkbox" default="1" half="true"/>
            <field id="qty" label="Quantity" type="decimal" half="true" if="!isComposite" note="Leave it empty for no limit."/>
            <field id="backorders" label="When Sold Out" type="select" default="0" half="true" if="!isComposite">
                <option id="0" label="Stop selling"/>
                <option id="1" label="Keep selling"/>
            </field>
            <field id="minCartQty" label="Minimum in a Cart" type="decimal" min="0" half="true"/>
            <field id="maxCartQty" label="Maximum in a Cart" type="decimal" min="0" half="true"/>
        </fieldset>
        <fieldset id="attributes" sortOrder="60">
            <field id="attributes" label="Attributes" scoped="true" editor="Magento\Catalog\Model\Adminhtml\Product\Attributes"
                   note="Put | between several values. A new code makes a new attribute."/>
        </fieldset>
        <fieldset id="custom_options" sortOrder="65" if="!is_grouped">
            <field id="customOptions" label="Custom Options" editor="Magento\Catalog\Model\Adminhtml\Product\CustomOptions"
                   note="Rows with the same title form one choice, of the first row’s kind."/>
        </fieldset>
        <fieldset id="seo" label="Search Engines" sortOrder="70">
            <field id="urlKey" label="URL Key" maxLength="200" scoped="true" note="A former address leads to the new one."/>
            <field id="metaTitle" label="Meta Title" scoped="true"/>
            <field id="metaDescription" label="Meta Description" type="textarea" maxLength="1000" scoped="true"/>
        </fieldset>

        <fieldset id="publishing" label="Publishing" aside="true" sortOrder="100">
            <field id="isEnabled" label="Status" type="select" default="1" required="true" scoped="true" source="Magento\Backend\Model\Source\Status"/>
            <field id="visibility" label="Visibility" type="select" default="both" required="true" scoped="true"
                   source="Magento\Catalog\Model\Adminhtml\Product\Options::visibilities"/>
            <field id="websites" label="Websites" type="checkboxes" source="Magento\Catalog\Model\Adminhtml\Product\Options::websites"/>
            <field id="store_values" label="Stores with values of their own" type="static" if="store_values"/>
        </fieldset>
        <fieldset id="categories" aside="true" sortOrder="110">
            <field id="categoryIds" label="Categories" type="checkboxes" source="Magento\Catalog\Model\Adminhtml\CategoryOptions"/>
        </fieldset>
        <fieldset id="shipping" label="Tax and Shipping" aside="true" sortOrder="120">
            <field id="taxClass" label="Tax Class" type="select" scoped="true" source="Magento\Catalog\Model\Adminhtml\Product\Options::taxClasses"/>
            <field id="weight" label="Weight" type="decimal" min="0"/>
        </fieldset>
        <fieldset id="suggestions" label="Suggestions" note="One SKU on each line." aside="true" sortOrder="130">
            <field id="relatedSkus" label="Related Products" type="textarea" maxLength="20000"/>
            <field id="upsellSkus" label="Up-Sells" type="textarea" maxLength="20000"/>
            <field id="crosssellSkus" label="Cross-Sells" type="textarea" maxLength="20000"/>
        </fieldset>
        <action id="delete" label="Delete" confirm="Delete this record? This cannot be undone." done="Records deleted: %1."/>
    </form>

    <grid id="catalog/category" title="Categories" resource="Magento_Catalog::categories"
          provider="Magento\Catalog\Model\Adminhtml\Categories">
        <column id="name" label="Name" searchable="true" editable="true" template="Magento_Catalog::category/name.phtml"/>
        <column id="urlKey" label="URL Key" searchable="true"/>
        <column id="isActive" label="Status" type="select" editable="true" source="Magento\Backend\Model\Source\Status"/>
        <column id="isInMenu" label="In the menu" type="select" editable="true" source="Magento\Backend\Model\Source\Yesno"/>
        <column id="position" label="Position" type="integer" editable="true"/>
        <column id="products" label="Products" type="integer"/>
        <action id="delete" label="Delete" confirm="Delete the selected categories (%1)? Their products stay." done="Records deleted: %1."/>
    </grid>

    <form id="catalog/category" title="%name" newTitle="Add Category" resource="Magento_Catalog::categories"
          provider="Magento\Catalog\Model\Adminhtml\Categories">
        <fieldset id="main">
            <field id="name" label="Name" required="true" scoped="true"/>
            <field id="description" label="Description" type="html" scoped="true"/>
        </fieldset>
        <fieldset id="place" label="Place" if="!isRoot">
            <field id="parentId" label="Parent" type="select" half="true" source="Magento\Catalog\Model\Adminhtml\CategoryOptions::parents"/>
            <field id="position" label="Position" type="integer" min="0" half="true"/>
        </fieldset>
        <fieldset id="seo" label="Search Engines" if="!isRoot">
            <field id="urlKey" label="URL Key" maxLength="200" scoped="true" note="A former address leads to the new one."/>
            <field id="metaTitle" label="Meta Title" scoped="true"/>
            <field id="metaDescription" label="Meta Description" type="textarea" maxLength="1000" scoped="true"/>
        </fieldset>
        <fieldset id="publishing" label="Publishing" aside="true" if="!isRoot">
            <field id="isActive" label="Active" type="checkbox" default="1" scoped="true"/>
            <field id="isInMenu" label="In the menu" type="checkbox" default="1" scoped="true"/>
            <field id="isAnchor" label="Lists its subcategories’ products" type="checkbox" default="1"/>
        </fieldset>
        <fieldset id="picture" aside="true" if="!isRoot">
            <field id="image" label="Image" editor="Magento\Catalog\Model\Adminhtml\CategoryImage"/>
        </fieldset>
        <action id="delete" label="Delete" confirm="Delete this category? Its products stay." done="Records deleted: %1."/>
    </form>
</config>
