<?xml version="1.0"?>
<config>
    <preference for="Magento\Framework\View\Element\Html\Links" type="Magento\Theme\Block\Html\Links"/>
    <preference for="Magento\Framework\View\Element\Html\Link" type="Magento\Theme\Block\Html\Link"/>
    <preference for="Magento\Framework\View\Element\Html\Link\Current" type="Magento\Theme\Block\Html\Link"/>
    <preference for="Magento\Framework\View\Element\Messages" type="Magento\Theme\Block\Html\Messages"/>
</config>
