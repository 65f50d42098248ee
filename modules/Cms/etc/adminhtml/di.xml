<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <virtualType name="Magento\Cms\Model\Adminhtml\Blocks" type="Magento\Cms\Model\Adminhtml\Contents">
        <arguments>
            <argument name="kind" xsi:type="string">block</argument>
        </arguments>
    </virtualType>
</config>
