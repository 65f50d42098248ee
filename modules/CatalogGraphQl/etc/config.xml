<?xml version="1.0"?>
<config>
    <default>
        <catalog>
            <frontend>
                <list_mode>grid</list_mode>
            </frontend>
        </catalog>
    </default>
</config>
