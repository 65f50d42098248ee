<?xml version="1.0"?>
<schema xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <table name="sales_order" comment="Columns for what changes or is searched; amounts are decimal text">
        <column xsi:type="int" name="entity_id" identity="true" nullable="false"/>
        <column xsi:type="varchar" name="increment_id" length="32" nullable="false"/>
        <column xsi:type="varchar" name="cart_key" length="64" nullable="true" comment="A hash of the cart's token, so that a cart makes one order"/>
        <column xsi:type="varchar" name="store_code" length="64" nullable="false"/>
        <column xsi:type="varchar" name="state" length="32" nullable="false"/>
        <column xsi:type="varchar" name="status" length="32" nullable="false"/>
        <column xsi:type="int" name="customer_id" nullable="true"/>
        <column xsi:type="varchar" name="customer_email" length="255" nullable="false"/>
        <column xsi:type="text" name="billing_name" nullable="false"/>
        <column xsi:type="text" name="shipping_name" nullable="true"/>
        <column xsi:type="varchar" name="order_currency_code" length="3" nullable="false"/>
        <column xsi:type="varchar" name="grand_total" length="32" nullable="false"/>
        <column xsi:type="varchar" name="total_paid" length="32" nullable="false"/>
        <column xsi:type="varchar" name="total_refunded" length="32" nullable="false"/>
        <column xsi:type="mediumtext" name="data" nullable="false" comment="JSON: what the shopper agreed to, which never changes"/>
        <column xsi:type="timestamp" name="created_at" nullable="false"/>
        <column xsi:type="timestamp" name="updated_at" nullable="false"/>
        <constraint xsi:type="primary" referenceId="PRIMARY">
            <column name="entity_id"/>
        </constraint>
        <constraint xsi:type="unique" referenceId="INCREMENT_ID">
            <column name="increment_id"/>
        </constraint>
        <constraint xsi:type="unique" referenceId="CART_KEY">
            <column name="cart_key"/>
        </constraint>
        <constraint xsi:type="foreign" referenceId="SALES_ORDER_CUSTOMER_ID" table="sales_order" column="customer_id"
                    referenceTable="customer_entity" referenceColumn="entity_id" onDelete="SET NULL"/>
        <index referenceId="CUSTOMER">
            <column name="customer_id"/>
        </index>
    </table>
    <table name="sales_order_item">
        <column xsi:type="int" name="item_id" identity="true" nullable="false"/>
        <column xsi:type="int" name="order_id" nullable="false"/>
        <column xsi:type="varchar" name="sku" length="255" nullable="false"/>
        <column xsi:type="varchar" name="qty_invoiced" length="32" nullable="false" default="0"/>
        <column xsi:type="varchar" name="qty_shipped" length="32" nullable="false" default="0"/>
        <column xsi:type="varchar" name="qty_refunded" length="32" nullable="false" default="0"/>
        <column xsi:type="varchar" name="qty_canceled" length="32" nullable="false" default="0"/>
        <column xsi:type="mediumtext" name="data" nullable="false" comment="JSON"/>
        <constraint xsi:type="primary" referenceId="PRIMARY">
            <column name="item_id"/>
        </constraint>
        <constraint xsi:type="foreign" referenceId="SALES_ORDER_ITEM_ORDER_ID" table="sales_order_item" column="order_id"
                    referenceTable="sales_order" referenceColumn="entity_id" onDelete="CASCADE"/>
        <index referenceId="ORDER">
            <column name="order_id"/>
        </index>
    </table>
    <table name="sales_order_document" comment="Invoices, shipments and credit memos">
        <column xsi:type="int" name="entity_id" identity="true" nullable="false"/>
        <column xsi:type="int" name="order_id" nullable="false"/>
        <column xsi:type="varchar" name="type" length="16" nullable="false"/>
        <column xsi:type="varchar" name="increment_id" length="32" nullable="false"/>
        <column xsi:type="mediumtext" name="data" nullable="false" comment="JSON"/>
        <column xsi:type="timestamp" name="created_at" nullable="false"/>
        <constraint xsi:type="primary" referenceId="PRIMARY">
            <column name="entity_id"/>
        </constraint>
        <constraint xsi:type="foreign" referenceId="SALES_ORDER_DOCUMENT_ORDER_ID" table="sales_order_document" column="order_id"
                    referenceTable="sales_order" referenceColumn="entity_id" onDelete="CASCADE"/>
        <index referenceId="ORDER">
            <column name="order_id"/>
        </index>
    </table>
    <table name="sales_order_status_history">
        <column xsi:type="int" name="entity_id" identity="true" nullable="false"/>
        <column xsi:type="int" name="parent_id" nullable="false"/>
        <column xsi:type="varchar" name="action" length="16" nullable="false"/>
        <column xsi:type="varchar" name="status" length="32" nullable="false" comment="After the action"/>
        <column xsi:type="text" name="comment" nullable="true"/>
        <column xsi:type="smallint" name="is_visible_on_front" nullable="false"/>
        <column xsi:type="timestamp" name="created_at" nullable="false"/>
        <constraint xsi:type="primary" referenceId="PRIMARY">
            <column name="entity_id"/>
        </constraint>
        <constraint xsi:type="foreign" referenceId="SALES_ORDER_HISTORY_PARENT_ID" table="sales_order_status_history" column="parent_id"
                    referenceTable="sales_order" referenceColumn="entity_id" onDelete="CASCADE"/>
        <index referenceId="PARENT">
            <column name="parent_id"/>
        </index>
    </table>
    <table name="sales_sequence" comment="Counted within the transaction, so that numbers have no gaps">
        <column xsi:type="varchar" name="entity_type" length="16" nullable="false"/>
        <column xsi:type="bigint" name="last_value" nullable="false"/>
        <constraint xsi:type="primary" referenceId="PRIMARY">
            <column name="entity_type"/>
        </constraint>
    </table>
</schema>
