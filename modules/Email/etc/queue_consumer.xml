<?xml version="1.0"?>
<config>
    <consumer name="email.send" queue="email.send" handler="Magento\Email\Model\Sender::execute"/>
</config>
