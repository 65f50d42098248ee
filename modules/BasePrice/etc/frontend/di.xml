<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <type name="Magento\Catalog\Block\Product\CardList">
        <plugin name="base_price" type="Vitrine\BasePrice\Plugin\AppendToCard" sortOrder="10"/>
    </type>
    <type name="Magento\Catalog\Pricing\Render\TierPriceBox">
        <plugin name="base_price" type="Vitrine\BasePrice\Plugin\AppendToTier"/>
    </type>
    <type name="Magento\Checkout\CustomerData\DefaultItem">
        <plugin name="base_price" type="Vitrine\BasePrice\Plugin\AddToMiniCart"/>
    </type>
</config>
