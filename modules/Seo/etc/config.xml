<?xml version="1.0"?>
<config>
    <default>
        <catalog>
            <seo>
                <product_canonical_tag>1</product_canonical_tag>
                <category_canonical_tag>1</category_canonical_tag>
            </seo>
        </catalog>
    </default>
</config>
