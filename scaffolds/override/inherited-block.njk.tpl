{% block __NAME__ %}
    {{ super() }}
{% endblock %}
