<?xml version="1.0"?>
<page layout="2columns-left">
    <body>
        <referenceContainer name="content">
            <block name="search.result" class="Magento\CatalogSearch\Block\Result" template="Magento_CatalogSearch::result.phtml">
                <block name="search_result_list" class="Magento\CatalogSearch\Block\SearchResult\ListProduct" template="Magento_Catalog::product/list.phtml">
                    <container name="additional"/>
                    <block name="category.product.type.details.renderers" as="details.renderers" class="Magento\Framework\View\Element\RendererList">
                        <block name="category.product.type.details.renderers.default" as="default"/>
                    </block>
                    <block name="catalogsearch.product.addto" as="addto" class="Magento\Framework\View\Element\Text\ListText"/>
                    <block name="product_list_toolbar" as="toolbar" class="Magento\Catalog\Block\Product\ProductList\Toolbar" template="Magento_Catalog::product/list/toolbar.phtml">
                        <block name="product_list_toolbar_pager" class="Magento\Theme\Block\Html\Pager"/>
                    </block>
                </block>
            </block>
        </referenceContainer>
    </body>
</page>
