<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <default>
        <baseprice>
            <general>
                <enabled>1</enabled>
            </general>
            <product>
                <enabled>1</enabled>
                <template>Base price: {{unit_price}} / {{reference_amount}} {{reference_unit}}</template>
                <css_class>base-price</css_class>
            </product>
            <category>
                <enabled>1</enabled>
                <search_enabled>1</search_enabled>
                <template>({{unit_price}} / {{reference_amount}} {{reference_unit}})</template>
            </category>
            <cart>
                <enabled>1</enabled>
                <minicart_enabled>1</minicart_enabled>
                <template>Base price: {{unit_price}} / {{reference_amount}} {{reference_unit}}</template>
            </cart>
        </baseprice>
    </default>
</config>
