<?php
// Loads the posts as WordPress's importer does, with its shortcuts. Run in WordPress's folder.
define('WP_IMPORTING', true);
$_SERVER['HTTP_HOST'] = '127.0.0.1';
ini_set('memory_limit', '-1');
require 'wp-load.php';
require 'wp-admin/includes/post.php';

// As for an admin, whose HTML is not filtered.
kses_remove_filters();
wp_defer_term_counting(true);
wp_suspend_cache_invalidation(true);

$users = [];
foreach (json_decode(file_get_contents($argv[1]), true) as $post) {
    $date = gmdate('Y-m-d H:i:s', strtotime($post['publishedAt']));
    if (post_exists($post['title'], '', $date, 'post')) {
        continue;
    }
    $author = $post['authors'][0]['slug'];
    $users[$author] ??= wp_insert_user(['user_login' => $author, 'user_pass' => wp_generate_password()]);
    $made = wp_insert_post([
        'post_title' => $post['title'],
        'post_name' => $post['slug'],
        'post_content' => $post['html'],
        'post_status' => 'publish',
        'post_author' => $users[$author],
        'post_date' => $date,
    ], true);
    if (is_wp_error($made)) {
        fwrite(STDERR, $made->get_error_message());
        exit(1);
    }
    wp_set_post_tags($made, array_column($post['tags'], 'name'));
}

wp_suspend_cache_invalidation(false);
wp_defer_term_counting(false);
