/** Shows a gallery's pictures over the whole screen. A press enlarges one around that point, and scrolling pans it. */
define(['jquery', 'mage/translate', 'Magento_Ui/js/modal/modal'], ($, $t) => {
  function toggle({ currentTarget: button, clientX, clientY, detail }) {
    const frame = button.parentElement;
    const { left, top, width, height } = button.getBoundingClientRect();
    // The keyboard's press has no point.
    const [x, y] = detail ? [(clientX - left) / width, (clientY - top) / height] : [0.5, 0.5];
    button.ariaPressed = button.ariaPressed !== 'true';
    frame.scrollTo(x * frame.scrollWidth - frame.clientWidth / 2, y * frame.scrollHeight - frame.clientHeight / 2);
  }

  function frameOf({ img, full = img, caption = '' }) {
    const button = $('<button>', { type: 'button', 'aria-pressed': false, 'aria-label': `${$t('Zoom')}: ${caption}` });
    button.append($('<img>', { loading: 'lazy', src: full, alt: caption })).on('click', toggle);
    return $('<div>', { class: 'gallery-zoom-frame' }).append(button);
  }

  return (images, start) => {
    const strip = $('<div>', { class: 'gallery-zoom-strip' }).append(images.map(frameOf));
    const go = (step) => {
      const at = Math.round(Math.abs(strip[0].scrollLeft) / strip[0].clientWidth);
      strip.children()[(at + step + images.length) % images.length].scrollIntoView();
    };
    const stepButton = (text, name, step) => ({ text, class: `gallery-step ${name}`, click: () => go(step) });
    const steps = [stepButton($t('Previous image'), 'previous', -1), stepButton($t('Next image'), 'next', 1)];
    strip.modal({
      type: 'zoom',
      title: $t('Product images'),
      buttons: images.length > 1 ? steps : [],
      closed: () => strip.modal('destroy').remove(),
    });
    strip.modal('openModal');
    strip.children()[start].scrollIntoView();
    strip.closest('dialog').on('keydown', (event) => {
      const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      if (!step || event.target.ariaPressed === 'true') return;
      event.preventDefault();
      go(step);
    });
  };
});
