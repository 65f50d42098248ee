<?xml version="1.0"?>
<config translateAll="label">
    <form id="catalog/product">
        <fieldset id="downloads" sortOrder="35" if="is_downloadable">
            <field id="links" label="Downloads" editor="Magento\Downloadable\Model\Adminhtml\Links"/>
        </fieldset>
    </form>
</config>
