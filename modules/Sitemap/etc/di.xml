<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <type name="Magento\Sitemap\Model\Sitemap">
        <arguments>
            <argument name="providers" xsi:type="array">
                <item name="pages" xsi:type="object">Magento\Sitemap\Model\Provider\Pages</item>
                <item name="products" xsi:type="object">Magento\Sitemap\Model\Provider\Products</item>
            </argument>
        </arguments>
    </type>
</config>
