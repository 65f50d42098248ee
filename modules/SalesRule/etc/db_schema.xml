<?xml version="1.0"?>
<schema xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <table name="salesrule_usage" comment="One row for each rule that an order got">
        <column xsi:type="int" name="order_id" nullable="false"/>
        <column xsi:type="int" name="rule_id" nullable="false"/>
        <column xsi:type="varchar" name="coupon_key" length="255" nullable="true"/>
        <column xsi:type="int" name="customer_id" nullable="true"/>
        <column xsi:type="varchar" name="email" length="255" nullable="false"/>
        <constraint xsi:type="primary" referenceId="PRIMARY">
            <column name="order_id"/>
            <column name="rule_id"/>
        </constraint>
        <constraint xsi:type="foreign" referenceId="SALESRULE_USAGE_ORDER_ID" table="salesrule_usage" column="order_id"
                    referenceTable="sales_order" referenceColumn="entity_id" onDelete="CASCADE"/>
        <index referenceId="COUPON">
            <column name="coupon_key"/>
        </index>
        <index referenceId="CUSTOMER">
            <column name="customer_id"/>
        </index>
        <index referenceId="EMAIL">
            <column name="email"/>
        </index>
    </table>
</schema>
