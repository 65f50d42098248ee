// Changes the parent's tokens, as in: @forward 'tokens' with ($accent: #0b5d57 !default);
@forward 'tokens';
