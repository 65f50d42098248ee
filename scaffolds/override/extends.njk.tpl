{% extends '__ID__' %}
