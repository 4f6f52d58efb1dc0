<?php
// Makes WordPress's tables. Run in its folder.
define('WP_INSTALLING', true);
$_SERVER['HTTP_HOST'] = '127.0.0.1';

// In place of WordPress's own, which mails the owner.
function wp_new_blog_notification() {}

require 'wp-load.php';
require 'wp-admin/includes/upgrade.php';

// The installer would ask the site, which is not up, whether it has pretty addresses.
add_filter('pre_http_request', fn() => new WP_Error('offline'));
wp_install('Comparison', 'owner', 'owner@compare.invalid', true, '', wp_generate_password());
switch_theme('twentytwentythree');
update_option('permalink_structure', '/%postname%/');
delete_option('rewrite_rules');
