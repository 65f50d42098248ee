<?xml version="1.0"?>
<config>
    <topic name="email.send" request="Magento\Email\Model\MailQueue"/>
</config>
