<?xml version="1.0"?>
<config>
    <system>
        <section id="general">
            <group id="mail_sender" translate="label" sortOrder="80" showInDefault="1" showInWebsite="1" showInStore="1">
                <label>Sender of Mails</label>
                <field id="name" type="text" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Name</label>
                    <config_path>trans_email/ident_general/name</config_path>
                </field>
                <field id="email" type="text" translate="label" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Email Address</label>
                    <validate>required-entry validate-email</validate>
                    <config_path>trans_email/ident_general/email</config_path>
                </field>
            </group>
        </section>
        <section id="system">
            <group id="smtp" translate="label" sortOrder="5" showInDefault="1">
                <label>Sending Mail</label>
                <field id="disable" type="select" translate="label" sortOrder="10" showInDefault="1">
                    <label>Send No Mail</label>
                    <source_model>Magento\Config\Model\Config\Source\Yesno</source_model>
                </field>
                <field id="transport" type="select" translate="label" sortOrder="20" showInDefault="1">
                    <label>Deliver To</label>
                    <option id="file" label="Files in var/mail"/>
                    <option id="smtp" label="An SMTP server"/>
                </field>
                <field id="host" type="text" translate="label" sortOrder="30" showInDefault="1">
                    <label>Host</label>
                    <validate>required-entry</validate>
                </field>
                <field id="port" type="text" translate="label" sortOrder="40" showInDefault="1">
                    <label>Port</label>
                    <validate>required-entry digits-range-1-65535</validate>
                </field>
                <field id="ssl" type="select" translate="label" sortOrder="50" showInDefault="1">
                    <label>Encryption</label>
                    <option id="none" label="STARTTLS if offered"/>
                    <option id="tls" label="STARTTLS"/>
                    <option id="ssl" label="TLS from the start"/>
                </field>
                <field id="username" type="text" translate="label" sortOrder="60" showInDefault="1">
                    <label>User Name</label>
                </field>
                <field id="password" type="obscure" translate="label" sortOrder="70" showInDefault="1">
                    <label>Password</label>
                </field>
            </group>
        </section>
    </system>
</config>
