<?xml version="1.0"?>
<view>
    <media>
        <images module="Magento_Catalog">
            <!-- Every product card. -->
            <image id="category_page_grid" type="small_image">
                <width>320</width>
                <height>400</height>
                <scales>0.75 1 1.5 2</scales>
                <sizes>(min-width: 64rem) 20rem, (min-width: 48rem) 30vw, 45vw</sizes>
            </image>
            <!-- The gallery's stage, and its zoom. -->
            <image id="product_page_image_medium" type="image">
                <width>640</width>
                <height>800</height>
                <scales>0.75 1 1.25 1.75</scales>
                <sizes>(min-width: 80rem) 42rem, (min-width: 48rem) 55vw, 92vw</sizes>
            </image>
            <image id="product_page_image_large" type="image">
                <width>1600</width>
                <height>2000</height>
                <scales>1</scales>
                <sizes>100vw</sizes>
            </image>
            <!-- The gallery's thumbnails. -->
            <image id="product_page_image_small" type="thumbnail">
                <width>80</width>
                <height>100</height>
            </image>
            <!-- Search suggestions and a grouped product's rows. -->
            <image id="product_thumbnail_image" type="thumbnail">
                <width>80</width>
                <height>100</height>
            </image>
            <image id="mini_cart_product_thumbnail" type="thumbnail">
                <width>80</width>
                <height>100</height>
            </image>
            <image id="cart_page_product_thumbnail" type="thumbnail">
                <width>120</width>
                <height>150</height>
            </image>
            <image id="swatch_image" type="swatch_image">
                <width>48</width>
                <height>48</height>
                <fit>cover</fit>
            </image>
            <!-- A category's own picture. -->
            <image id="category_image" type="category">
                <width>640</width>
                <height>480</height>
                <fit>cover</fit>
                <scales>1 1.5 2</scales>
                <sizes>(min-width: 80rem) 80rem, 100vw</sizes>
            </image>
        </images>
    </media>
</view>
