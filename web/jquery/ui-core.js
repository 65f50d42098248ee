/** What `jquery/ui` stands for here: the widget factory and the key codes, without jQuery UI's own widgets. */
define(['jquery', 'jquery-ui-modules/widget'], ($) => {
  $.ui.keyCode = {
    BACKSPACE: 8,
    TAB: 9,
    ENTER: 13,
    ESCAPE: 27,
    SPACE: 32,
    PAGE_UP: 33,
    PAGE_DOWN: 34,
    END: 35,
    HOME: 36,
    LEFT: 37,
    UP: 38,
    RIGHT: 39,
    DOWN: 40,
    DELETE: 46,
  };
  return $.ui;
});
