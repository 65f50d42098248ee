vcl 4.1;

# Varnish in front of Vitrine. List this Varnish under "purgeUrls" in app/etc/env.json, or it is not allowed to keep pages.

import std;

backend shop {
    .host = "%HOST%";
    .port = "%PORT%";
}

acl purgers {
    %PURGERS%
}

sub vcl_recv {
    if (req.method == "PURGE") {
        # A TLS proxy on this machine has an allowed address, but adds its visitor's to X-Forwarded-For.
        if (client.ip !~ purgers || req.http.X-Forwarded-For ~ ",") {
            return (synth(405));
        }
        if (std.ban("obj.http.X-Magento-Tags ~ " + req.http.X-Magento-Tags-Pattern)) {
            return (synth(200, "Purged"));
        }
        return (synth(400, std.ban_error()));
    }
    if (req.method != "GET" && req.method != "HEAD") {
        return (pass);
    }
    if (req.http.Authorization || req.http.Cookie ~ "mage-messages=") {
        return (pass);
    }
    if (req.url ~ "[?&](%TRACKING%)=") {
        set req.url = regsuball(req.url, "(?<=[?&])(%TRACKING%)=[^&]*&?", "");
        set req.url = regsub(req.url, "[?&]$", "");
    }
    return (hash);
}

sub vcl_hash {
    # The customer group. Hashing every copy of the cookie keeps a second one from choosing whose page is stored.
    if (req.http.Cookie ~ "X-Magento-Vary") {
        hash_data(regsuball(req.http.Cookie, "(^|;)(?![^;]*X-Magento-Vary)[^;]*", ""));
    }
}

sub vcl_backend_response {
    # A price that has ended must not be served while the new page is fetched.
    set beresp.grace = 0s;
    if (beresp.http.X-Magento-Tags) {
        # The one cookie that a shared page depends on is in the hash.
        set beresp.http.Vary = "Accept-Encoding";
    }
}

sub vcl_deliver {
    if (obj.hits > 0 && resp.http.X-Magento-Cache-Debug) {
        set resp.http.X-Magento-Cache-Debug = "HIT";
    }
    if (resp.http.X-Magento-Tags) {
        # Caches further out get no purges.
        set resp.http.Cache-Control = "private, no-cache";
        unset resp.http.X-Magento-Tags;
    }
}
