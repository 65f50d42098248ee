<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <type name="Magento\Quote\Model\ItemFactory">
        <arguments>
            <argument name="types" xsi:type="array">
                <item name="downloadable" xsi:type="object">Magento\Downloadable\Model\DownloadableCartType</item>
            </argument>
        </arguments>
    </type>
</config>
