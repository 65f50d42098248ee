<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <preference for="Magento\Framework\App\FrontControllerInterface" type="Magento\GraphQl\Controller\GraphQl"/>
    <type name="Magento\GraphQl\Model\Resolver\StoreConfig">
        <arguments>
            <argument name="paths" xsi:type="array">
                <item name="base_currency_code" xsi:type="string">currency/options/base</item>
                <item name="default_display_currency_code" xsi:type="string">currency/options/base</item>
                <item name="default_title" xsi:type="string">design/head/default_title</item>
            </argument>
        </arguments>
    </type>
</config>
