<?xml version="1.0"?>
<layout>
    <update handle="empty"/>
    <referenceContainer name="page.wrapper">
        <container name="checkout.header.container" htmlTag="header" htmlClass="page-header" before="main.content">
            <container name="checkout.header.wrapper" htmlTag="div" htmlClass="header content"/>
        </container>
    </referenceContainer>
</layout>
