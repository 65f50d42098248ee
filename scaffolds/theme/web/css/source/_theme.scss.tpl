@use 'theme'; // the parent's rules
@use 'tokens';

// This theme's own rules follow, as in: .badge { color: tokens.$accent; }
