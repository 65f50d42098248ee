{# block is __NAMESPACE__\Block\Welcome. #}
{% block greeting %}
<p>{{ __('Welcome to %1', block.getShopName()) }}</p>
{% endblock %}
