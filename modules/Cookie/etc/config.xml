<?xml version="1.0"?>
<config>
    <default>
        <web>
            <cookie>
                <cookie_restriction>0</cookie_restriction>
                <cookie_restriction_lifetime>31536000</cookie_restriction_lifetime>
            </cookie>
        </web>
    </default>
</config>
