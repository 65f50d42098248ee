<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <default>
        <currency>
            <options>
                <base>USD</base>
            </options>
        </currency>
        <general>
            <country>
                <default>US</default>
                <!-- Empty allows every country. -->
                <allow/>
                <optional_zip_countries>AE,AG,AO,AW,BS,BZ,BO,FJ,GH,HK,IE,JM,MO,PA,QA,RW,UG,ZW</optional_zip_countries>
            </country>
            <region>
                <state_required>AU,BR,CA,IN,MX,US</state_required>
            </region>
        </general>
    </default>
</config>
