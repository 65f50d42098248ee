<?xml version="1.0"?>
<routes>
    <route url="/V1/baseprice/units" method="GET">
        <service class="Vitrine\BasePrice\Api\UnitRepositoryInterface" method="getList"/>
        <resources>
            <resource ref="Vitrine_BasePrice::units"/>
        </resources>
    </route>
    <route url="/V1/baseprice/units" method="POST">
        <service class="Vitrine\BasePrice\Api\UnitRepositoryInterface" method="save"/>
        <resources>
            <resource ref="Vitrine_BasePrice::units"/>
        </resources>
    </route>
    <route url="/V1/baseprice/units/:unitId" method="GET">
        <service class="Vitrine\BasePrice\Api\UnitRepositoryInterface" method="getById"/>
        <resources>
            <resource ref="Vitrine_BasePrice::units"/>
        </resources>
    </route>
    <route url="/V1/baseprice/units/:unitId" method="PUT">
        <service class="Vitrine\BasePrice\Api\UnitRepositoryInterface" method="save"/>
        <resources>
            <resource ref="Vitrine_BasePrice::units"/>
        </resources>
    </route>
    <route url="/V1/baseprice/units/:unitId" method="DELETE">
        <service class="Vitrine\BasePrice\Api\UnitRepositoryInterface" method="deleteById"/>
        <resources>
            <resource ref="Vitrine_BasePrice::units"/>
        </resources>
    </route>
    <route url="/V1/baseprice/products/:sku" method="GET">
        <service class="Vitrine\BasePrice\Api\BasePriceManagementInterface" method="get"/>
        <resources>
            <resource ref="Magento_Catalog::products"/>
        </resources>
    </route>
    <route url="/V1/baseprice/products/:sku" method="PUT">
        <service class="Vitrine\BasePrice\Api\BasePriceManagementInterface" method="save"/>
        <resources>
            <resource ref="Magento_Catalog::products"/>
        </resources>
    </route>
    <route url="/V1/baseprice/products/:sku" method="DELETE">
        <service class="Vitrine\BasePrice\Api\BasePriceManagementInterface" method="delete"/>
        <resources>
            <resource ref="Magento_Catalog::products"/>
        </resources>
    </route>
    <route url="/V1/baseprice/calculate" method="GET">
        <service class="Vitrine\BasePrice\Api\BasePriceManagementInterface" method="calculate"/>
        <resources>
            <resource ref="anonymous"/>
        </resources>
    </route>
</routes>
