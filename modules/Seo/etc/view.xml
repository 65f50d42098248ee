<?xml version="1.0"?>
<view>
    <media>
        <images module="Vitrine_Seo">
            <!-- What link previews and search results show. -->
            <image id="product_share_image" type="image">
                <width>960</width>
                <height>1200</height>
                <scales>1</scales>
            </image>
            <image id="page_share_image" type="category">
                <width>1200</width>
                <height>630</height>
                <fit>cover</fit>
                <scales>1</scales>
            </image>
        </images>
    </media>
</view>
