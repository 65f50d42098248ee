<?xml version="1.0"?>
<routes>
    <route url="/V1/products" method="GET">
        <service class="Magento\Catalog\Api\ProductRepositoryInterface" method="getList"/>
        <resources>
            <resource ref="Magento_Catalog::products"/>
        </resources>
    </route>
    <route url="/V1/products" method="POST">
        <service class="Magento\Catalog\Api\ProductRepositoryInterface" method="save"/>
        <resources>
            <resource ref="Magento_Catalog::products"/>
        </resources>
    </route>
    <route url="/V1/products/:sku" method="GET">
        <service class="Magento\Catalog\Api\ProductRepositoryInterface" method="get"/>
        <resources>
            <resource ref="Magento_Catalog::products"/>
        </resources>
    </route>
    <route url="/V1/products/:sku" method="PUT">
        <service class="Magento\Catalog\Api\ProductRepositoryInterface" method="save"/>
        <resources>
            <resource ref="Magento_Catalog::products"/>
        </resources>
    </route>
    <route url="/V1/products/:sku" method="DELETE">
        <service class="Magento\Catalog\Api\ProductRepositoryInterface" method="deleteById"/>
        <resources>
            <resource ref="Magento_Catalog::products"/>
        </resources>
    </route>
    <route url="/V1/categories" method="GET">
        <service class="Magento\Catalog\Api\CategoryRepositoryInterface" method="getTree"/>
        <resources>
            <resource ref="Magento_Catalog::categories"/>
        </resources>
    </route>
    <route url="/V1/categories" method="POST">
        <service class="Magento\Catalog\Api\CategoryRepositoryInterface" method="save"/>
        <resources>
            <resource ref="Magento_Catalog::categories"/>
        </resources>
    </route>
    <route url="/V1/categories/list" method="GET">
        <service class="Magento\Catalog\Api\CategoryRepositoryInterface" method="getList"/>
        <resources>
            <resource ref="Magento_Catalog::categories"/>
        </resources>
    </route>
    <route url="/V1/categories/:categoryId" method="GET">
        <service class="Magento\Catalog\Api\CategoryRepositoryInterface" method="get"/>
        <resources>
            <resource ref="Magento_Catalog::categories"/>
        </resources>
    </route>
    <route url="/V1/categories/:categoryId" method="PUT">
        <service class="Magento\Catalog\Api\CategoryRepositoryInterface" method="save"/>
        <resources>
            <resource ref="Magento_Catalog::categories"/>
        </resources>
    </route>
    <route url="/V1/categories/:categoryId/products" method="GET">
        <service class="Magento\Catalog\Api\CategoryRepositoryInterface" method="getAssignedProducts"/>
        <resources>
            <resource ref="Magento_Catalog::categories"/>
        </resources>
    </route>
</routes>
