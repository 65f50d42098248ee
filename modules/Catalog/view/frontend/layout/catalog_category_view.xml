<?xml version="1.0"?>
<page layout="2columns-left">
    <body>
        <block name="catalog.page.subject" class="Magento\Catalog\Block\PageSubject"/>
        <referenceContainer name="columns.top">
            <container name="category.view.container" htmlTag="div" htmlClass="category-view" after="-">
                <block name="category.image" class="Magento\Catalog\Block\Category\View" template="Magento_Catalog::category/image.phtml"/>
                <block name="category.description" class="Magento\Catalog\Block\Category\View" template="Magento_Catalog::category/description.phtml"/>
                <block name="category.cms" class="Magento\Catalog\Block\Category\View" template="Magento_Catalog::category/cms.phtml"/>
                <block name="category.children" class="Magento\Catalog\Block\Category\View" template="Magento_Catalog::category/children.phtml"/>
            </container>
        </referenceContainer>
        <referenceContainer name="content">
            <block name="category.products" class="Magento\Catalog\Block\Category\View" template="Magento_Catalog::category/products.phtml">
                <block name="category.products.list" as="product_list" class="Magento\Catalog\Block\Product\ListProduct" template="Magento_Catalog::product/list.phtml">
                    <container name="category.product.list.additional" as="additional"/>
                    <block name="category.product.type.details.renderers" as="details.renderers" class="Magento\Framework\View\Element\RendererList">
                        <block name="category.product.type.details.renderers.default" as="default"/>
                    </block>
                    <block name="category.product.addto" as="addto" class="Magento\Framework\View\Element\Text\ListText"/>
                    <block name="product_list_toolbar" as="toolbar" class="Magento\Catalog\Block\Product\ProductList\Toolbar" template="Magento_Catalog::product/list/toolbar.phtml">
                        <block name="product_list_toolbar_pager" class="Magento\Theme\Block\Html\Pager"/>
                    </block>
                </block>
            </block>
        </referenceContainer>
    </body>
</page>
