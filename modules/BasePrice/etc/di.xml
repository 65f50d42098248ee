<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <type name="Magento\Catalog\Model\AttributeRepository">
        <arguments>
            <argument name="internalAttributes" xsi:type="array">
                <item name="baseprice_is_enabled" xsi:type="boolean">true</item>
                <item name="baseprice_product_amount" xsi:type="boolean">true</item>
                <item name="baseprice_unit_id" xsi:type="boolean">true</item>
                <item name="baseprice_reference_amount" xsi:type="boolean">true</item>
            </argument>
        </arguments>
    </type>
    <type name="Magento\CatalogImportExport\Model\FileKindPool">
        <arguments>
            <argument name="kinds" xsi:type="array">
                <item name="baseprice_unit" xsi:type="object" sortOrder="15">Vitrine\BasePrice\Model\Import\UnitFile</item>
            </argument>
        </arguments>
    </type>
    <type name="Magento\CatalogImportExport\Model\Kind\Products">
        <arguments>
            <argument name="validators" xsi:type="array">
                <item name="base_price" xsi:type="object">Vitrine\BasePrice\Model\Import\ProductValidator</item>
            </argument>
        </arguments>
    </type>
    <preference for="Vitrine\BasePrice\Api\UnitRepositoryInterface" type="Vitrine\BasePrice\Model\Api\UnitService"/>
    <preference for="Vitrine\BasePrice\Api\BasePriceManagementInterface" type="Vitrine\BasePrice\Model\Api\BasePriceService"/>
</config>
