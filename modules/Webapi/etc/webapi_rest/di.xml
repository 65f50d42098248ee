<?xml version="1.0"?>
<config>
    <preference for="Magento\Framework\App\FrontControllerInterface" type="Magento\Webapi\Controller\Rest"/>
    <preference for="Magento\Integration\Api\AdminTokenServiceInterface" type="Magento\Webapi\Model\AdminTokenService"/>
</config>
