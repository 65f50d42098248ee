/**
 * Adds buttons, thumbnails and zoom to a strip of pictures that the browser itself scrolls and swipes.
 * A picture is `{ img, srcset, thumb, full, caption }`. The API is `$(element).data('gallery')` after `gallery:loaded`.
 */
define(['require', 'jquery', 'mage/translate'], (require, $, $t) => (config, element) => {
  const root = $(element);
  const stage = root.find('.gallery-stage');
  const strip = root.find('.gallery-thumbnails');
  const [slideModel, thumbnailModel] = [stage, strip].map((list) => list.children().first().clone());
  let images = config.data ?? [];
  let current = 0;

  const position = () => Math.round(Math.abs(stage[0].scrollLeft) / stage[0].clientWidth) || 0;
  const keyOf = (list) => list.map(({ img }) => img).join();

  function mark(index) {
    current = index;
    // One stop for the keyboard, however many pictures there are.
    stage.find('a').attr('tabindex', (at) => (at === index ? null : -1));
    strip.find('a').attr('aria-current', (at) => at === index || null);
    root.find('.gallery-step').prop('hidden', images.length < 2);
  }

  function show(index, behavior) {
    mark((index + images.length) % images.length || 0);
    const { offsetLeft } = stage.children()[current];
    stage[0].scrollTo({ left: offsetLeft - stage.children()[0].offsetLeft, behavior });
  }

  function slideOf({ img, srcset = null, full = img, caption = '' }, index) {
    const slide = slideModel.clone().attr('id', `gallery-image-${index + 1}`);
    slide.find('a').attr('href', full);
    slide.find('img').attr({ loading: index ? 'lazy' : null, srcset, src: img, alt: caption });
    return slide;
  }

  function thumbnailOf({ img, thumb = img, thumbSrcset = null }, index) {
    const thumbnail = thumbnailModel.clone();
    const label = $t('Image %1 of %2').replace('%1', index + 1);
    thumbnail.find('a').attr({ href: `#gallery-image-${index + 1}`, 'aria-label': label.replace('%2', images.length) });
    thumbnail.find('img').attr({ srcset: thumbSrcset, src: thumb, alt: '' });
    return thumbnail;
  }

  const api = {
    first: () => show(0),
    last: () => show(-1),
    prev: () => show(current - 1),
    next: () => show(current + 1),
    /** Counts from 1, or from -1 backwards. */
    seek: (number) => show(number > 0 ? number - 1 : number),
    returnCurrentImages: () => images,

    updateData(wanted) {
      if (!wanted.length || keyOf(wanted) === keyOf(images)) return;
      images = wanted;
      stage.empty().append(images.map(slideOf));
      strip.empty().append(images.map(thumbnailOf));
      show(0, 'instant');
    },

    zoom: () => require(['Magento_Catalog/js/gallery/zoom'], (zoom) => zoom(images, current)),
  };

  stage.on('scrollend', () => mark(position()));
  if (!('onscrollend' in window)) stage.on('scroll', () => mark(position()));
  stage.on('keydown', (event) => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!step) return;
    event.preventDefault();
    show(current + step);
    stage.find('a')[current]?.focus({ preventScroll: true });
  });
  root.on('click', 'a, .gallery-step', (event) => {
    const control = $(event.currentTarget);
    event.preventDefault();
    if (control.is('.gallery-step')) show(current + control.data('step'));
    else if (strip.has(control).length) show(control.parent().index());
    else {
      mark(control.parent().index());
      api.zoom();
    }
  });

  mark(position());
  root.data('gallery', api).trigger('gallery:loaded');
});
