<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <default>
        <catalog>
            <prior_price>
                <enabled>0</enabled>
            </prior_price>
        </catalog>
    </default>
</config>
