<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <type name="Magento\Catalog\Block\Product\CardList">
        <plugin name="tax_price_note" type="Magento\Tax\Plugin\CardPriceNote" sortOrder="20"/>
    </type>
</config>
