<?xml version="1.0"?>
<config>
    <action name="checkout/cart/add">
        <section name="cart"/>
    </action>
    <action name="checkout/cart/delete">
        <section name="cart"/>
    </action>
    <action name="checkout/cart/updatePost">
        <section name="cart"/>
    </action>
    <action name="checkout/cart/updateItemOptions">
        <section name="cart"/>
    </action>
    <action name="checkout/cart/couponPost">
        <section name="cart"/>
    </action>
    <action name="checkout/cart/estimatePost">
        <section name="cart"/>
    </action>
    <action name="checkout/cart/reorder">
        <section name="cart"/>
    </action>
    <action name="checkout/index/index">
        <section name="cart"/>
    </action>
    <action name="checkout/onepage">
        <section name="cart"/>
    </action>
</config>
