<?xml version="1.0"?>
<config>
    <default>
        <web>
            <default>
                <cms_home_page>home</cms_home_page>
            </default>
        </web>
    </default>
</config>
