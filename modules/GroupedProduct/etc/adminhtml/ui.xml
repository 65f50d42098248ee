<?xml version="1.0"?>
<config translateAll="label">
    <form id="catalog/product">
        <fieldset id="grouped" sortOrder="35" if="is_grouped">
            <field id="groupedItems" label="Products in the Group" editor="Magento\GroupedProduct\Model\Adminhtml\Items"/>
        </fieldset>
    </form>
</config>
