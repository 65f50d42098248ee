<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <type name="Magento\Catalog\Model\Pricing\Pricing">
        <arguments>
            <argument name="display" xsi:type="object">Magento\Tax\Pricing\Adjustment</argument>
        </arguments>
    </type>
</config>
