<?xml version="1.0"?>
<view>
    <media>
        <images module="Magento_Catalog">
            <!-- A phone hides this picture, and so fetches only the tiny scale. -->
            <image id="category_image">
                <scales>0.1 1 1.5</scales>
                <sizes>(min-width: 48rem) 28rem, 1px</sizes>
            </image>
        </images>
    </media>
</view>
