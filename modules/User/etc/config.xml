<?xml version="1.0"?>
<config>
    <default>
        <admin>
            <security>
                <lockout_failures>6</lockout_failures>
                <!-- In minutes. -->
                <lockout_threshold>30</lockout_threshold>
            </security>
        </admin>
    </default>
</config>
