<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <update handle="sales_order_actions"/>
    <body>
        <referenceContainer name="content">
            <block name="customer_account_dashboard_top" class="Magento\Sales\Block\Order\History" template="Magento_Sales::order/recent.phtml" after="customer_account_dashboard_info">
                <arguments>
                    <argument name="page_size" xsi:type="number">3</argument>
                </arguments>
            </block>
        </referenceContainer>
    </body>
</page>
