<?xml version="1.0"?>
<config>
    <module name="Magento_Ui">
        <sequence>
            <module name="Magento_RequireJs"/>
        </sequence>
    </module>
</config>
