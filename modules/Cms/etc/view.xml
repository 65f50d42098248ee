<?xml version="1.0"?>
<view>
    <media>
        <images module="Magento_Cms">
            <image id="home_hero" type="cms">
                <width>800</width>
                <height>600</height>
                <fit>cover</fit>
                <scales>0.6 1 1.5 2</scales>
                <sizes>(min-width: 48rem) 58vw, 92vw</sizes>
            </image>
            <image id="home_category" type="category">
                <width>320</width>
                <height>320</height>
                <fit>cover</fit>
                <scales>0.75 1 1.5</scales>
                <sizes>(min-width: 48rem) 16rem, 45vw</sizes>
            </image>
        </images>
    </media>
</view>
