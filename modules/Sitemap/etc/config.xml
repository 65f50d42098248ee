<?xml version="1.0"?>
<config>
    <default>
        <design>
            <search_engine_robots>
                <custom_instructions/>
            </search_engine_robots>
        </design>
    </default>
</config>
