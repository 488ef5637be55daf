NAME model FREE
ROWS
 N obj
 E entered_new_pao_W1
 E entered_new_pao_W2
 E entered_new_pao_W3
 E entered_new_pao_W4
 E entered_new__1_1_W1
 E entered_new__1_1_W2
 E entered_new__1_1_W3
 E entered_new__1_1_W4
 E entered_new_007_W1
 E entered_new_007_W2
 E entered_new_007_W3
 E entered_new_007_W4
 E entered_old_pao_W1
 E entered_old_pao_W2
 E entered_old_pao_W3
 E entered_old_pao_W4
 E entered_old__1_1_W1
 E entered_old__1_1_W2
 E entered_old__1_1_W3
 E entered_old__1_1_W4
 E entered_old_007_W1
 E entered_old_007_W2
 E entered_old_007_W3
 E entered_old_007_W4
 E left_new_pao_W1
 E left_new_pao_W2
 E left_new_pao_W3
 G left_new_pao_W4
 E left_new__1_1_W1
 E left_new__1_1_W2
 E left_new__1_1_W3
 G left_new__1_1_W4
 E left_new_007_W1
 E left_new_007_W2
 E left_new_007_W3
 G left_new_007_W4
 E left_old_pao_W1
 E left_old_pao_W2
 E left_old_pao_W3
 G left_old_pao_W4
 E left_old__1_1_W1
 E left_old__1_1_W2
 E left_old__1_1_W3
 G left_old__1_1_W4
 E left_old_007_W1
 E left_old_007_W2
 E left_old_007_W3
 G left_old_007_W4
 L oneStart_new_W1
 L oneStart_new_W2
 L oneStart_new_W3
 L oneStart_new_W4
 L oneStart_old_W1
 L oneStart_old_W2
 L oneStart_old_W3
 L oneStart_old_W4
 L along_new_pao__1_1_W1
 L along_new_pao__1_1_W2
 L along_new_pao__1_1_W3
 L along_new_pao__1_1_W4
 L along_new_pao_007_W1
 L along_new_pao_007_W2
 L along_new_pao_007_W3
 L along_new_pao_007_W4
 L along_new__1_1_pao_W1
 L along_new__1_1_pao_W2
 L along_new__1_1_pao_W3
 L along_new__1_1_pao_W4
 L along_new__1_1_007_W1
 L along_new__1_1_007_W2
 L along_new__1_1_007_W3
 L along_new__1_1_007_W4
 L along_new_007_pao_W1
 L along_new_007_pao_W2
 L along_new_007_pao_W3
 L along_new_007_pao_W4
 L along_new_007__1_1_W1
 L along_new_007__1_1_W2
 L along_new_007__1_1_W3
 L along_new_007__1_1_W4
 L along_old_pao__1_1_W1
 L along_old_pao__1_1_W2
 L along_old_pao__1_1_W3
 L along_old_pao__1_1_W4
 L along_old__1_1_pao_W1
 L along_old__1_1_pao_W2
 L along_old__1_1_pao_W3
 L along_old__1_1_pao_W4
 G reached_new_pao_W1
 G reached_new_pao_W2
 G reached_new_pao_W3
 G reached_new_pao_W4
 G reached_new__1_1_W1
 G reached_new__1_1_W2
 G reached_new__1_1_W3
 G reached_new__1_1_W4
 G reached_new_007_W1
 G reached_new_007_W2
 G reached_new_007_W3
 G reached_new_007_W4
 G reached_old_pao_W1
 G reached_old_pao_W2
 G reached_old_pao_W3
 G reached_old_pao_W4
 G reached_old__1_1_W1
 G reached_old__1_1_W2
 G reached_old__1_1_W3
 G reached_old__1_1_W4
 G reached_old_007_W1
 G reached_old_007_W2
 G reached_old_007_W3
 G reached_old_007_W4
 L link_new_pao_W1
 L link_old_pao_W1
 E c115
 E c116
 L link_new_pao_W2
 L link_old_pao_W2
 E c119
 E c120
 L link_new_pao_W3
 L link_old_pao_W3
 E c123
 E c124
 L link_new_pao_W4
 L link_old_pao_W4
 E c127
 E c128
 L link_new__1_1_W1
 L link_old__1_1_W1
 E c131
 E c132
 L link_new__1_1_W2
 L link_old__1_1_W2
 E c135
 E c136
 L link_new__1_1_W3
 L link_old__1_1_W3
 E c139
 E c140
 L link_new__1_1_W4
 L link_old__1_1_W4
 E c143
 E c144
 L link_new_007_W1
 L link_old_007_W1
 E c147
 E c148
 L link_new_007_W2
 L link_old_007_W2
 E c151
 E c152
 L link_new_007_W3
 L link_old_007_W3
 E c155
 E c156
 L link_new_007_W4
 L link_old_007_W4
 E c159
 E c160
 E balance_pao_W1
 E balance_pao_W2
 E balance_pao_W3
 E balance_pao_W4
 E balance__1_1_W1
 E balance__1_1_W2
 E balance__1_1_W3
 E balance__1_1_W4
 E balance_007_W1
 E balance_007_W2
 E balance_007_W3
 E balance_007_W4
 L capacity_new_W1
 L capacity_new_W2
 L capacity_new_W3
 L capacity_new_W4
 L capacity_old_W1
 L capacity_old_W2
 L capacity_old_W3
 L capacity_old_W4
COLUMNS
 lot_pao_W1 c116 -1
 lot_pao_W1 balance_pao_W1 1
 run_new_pao_W1 link_new_pao_W1 1
 run_new_pao_W1 c116 1
 run_new_pao_W1 capacity_new_W1 1
 marker 'MARKER' 'INTORG'
 setup_new_pao_W1 obj 90
 setup_new_pao_W1 entered_new_pao_W1 -1
 setup_new_pao_W1 left_new_pao_W1 1
 setup_new_pao_W1 reached_new_pao_W1 -1
 setup_new_pao_W1 link_new_pao_W1 -70
 setup_new_pao_W1 c115 1
 setup_new_pao_W1 capacity_new_W1 5
 marker 'MARKER' 'INTEND'
 run_old_pao_W1 obj 0.2
 run_old_pao_W1 link_old_pao_W1 1
 run_old_pao_W1 c116 1
 run_old_pao_W1 capacity_old_W1 1.5
 marker 'MARKER' 'INTORG'
 setup_old_pao_W1 obj 90
 setup_old_pao_W1 entered_old_pao_W1 -1
 setup_old_pao_W1 left_old_pao_W1 1
 setup_old_pao_W1 reached_old_pao_W1 -1
 setup_old_pao_W1 link_old_pao_W1 -33.333333333333336
 setup_old_pao_W1 c115 1
 setup_old_pao_W1 capacity_old_W1 5
 marker 'MARKER' 'INTEND'
 stock_pao_W1 obj 2
 stock_pao_W1 balance_pao_W1 -1
 stock_pao_W1 balance_pao_W2 1
 lot_pao_W2 c120 -1
 lot_pao_W2 balance_pao_W2 1
 run_new_pao_W2 link_new_pao_W2 1
 run_new_pao_W2 c120 1
 run_new_pao_W2 capacity_new_W2 1
 marker 'MARKER' 'INTORG'
 setup_new_pao_W2 obj 90
 setup_new_pao_W2 entered_new_pao_W2 -1
 setup_new_pao_W2 left_new_pao_W2 1
 setup_new_pao_W2 reached_new_pao_W2 -1
 setup_new_pao_W2 link_new_pao_W2 -70
 setup_new_pao_W2 c119 1
 setup_new_pao_W2 capacity_new_W2 5
 marker 'MARKER' 'INTEND'
 run_old_pao_W2 obj 0.2
 run_old_pao_W2 link_old_pao_W2 1
 run_old_pao_W2 c120 1
 run_old_pao_W2 capacity_old_W2 1.5
 marker 'MARKER' 'INTORG'
 setup_old_pao_W2 obj 90
 setup_old_pao_W2 entered_old_pao_W2 -1
 setup_old_pao_W2 left_old_pao_W2 1
 setup_old_pao_W2 reached_old_pao_W2 -1
 setup_old_pao_W2 link_old_pao_W2 -33.333333333333336
 setup_old_pao_W2 c119 1
 setup_old_pao_W2 capacity_old_W2 5
 marker 'MARKER' 'INTEND'
 stock_pao_W2 obj 2
 stock_pao_W2 balance_pao_W2 -1
 stock_pao_W2 balance_pao_W3 1
 lot_pao_W3 c124 -1
 lot_pao_W3 balance_pao_W3 1
 run_new_pao_W3 link_new_pao_W3 1
 run_new_pao_W3 c124 1
 run_new_pao_W3 capacity_new_W3 1
 marker 'MARKER' 'INTORG'
 setup_new_pao_W3 obj 90
 setup_new_pao_W3 entered_new_pao_W3 -1
 setup_new_pao_W3 left_new_pao_W3 1
 setup_new_pao_W3 reached_new_pao_W3 -1
 setup_new_pao_W3 link_new_pao_W3 -70
 setup_new_pao_W3 c123 1
 setup_new_pao_W3 capacity_new_W3 5
 marker 'MARKER' 'INTEND'
 run_old_pao_W3 obj 0.2
 run_old_pao_W3 link_old_pao_W3 1
 run_old_pao_W3 c124 1
 run_old_pao_W3 capacity_old_W3 1.5
 marker 'MARKER' 'INTORG'
 setup_old_pao_W3 obj 90
 setup_old_pao_W3 entered_old_pao_W3 -1
 setup_old_pao_W3 left_old_pao_W3 1
 setup_old_pao_W3 reached_old_pao_W3 -1
 setup_old_pao_W3 link_old_pao_W3 -33.333333333333336
 setup_old_pao_W3 c123 1
 setup_old_pao_W3 capacity_old_W3 5
 marker 'MARKER' 'INTEND'
 stock_pao_W3 obj 2
 stock_pao_W3 balance_pao_W3 -1
 stock_pao_W3 balance_pao_W4 1
 lot_pao_W4 c128 -1
 lot_pao_W4 balance_pao_W4 1
 run_new_pao_W4 link_new_pao_W4 1
 run_new_pao_W4 c128 1
 run_new_pao_W4 capacity_new_W4 1
 marker 'MARKER' 'INTORG'
 setup_new_pao_W4 obj 90
 setup_new_pao_W4 entered_new_pao_W4 -1
 setup_new_pao_W4 left_new_pao_W4 1
 setup_new_pao_W4 reached_new_pao_W4 -1
 setup_new_pao_W4 link_new_pao_W4 -60
 setup_new_pao_W4 c127 1
 setup_new_pao_W4 capacity_new_W4 5
 marker 'MARKER' 'INTEND'
 run_old_pao_W4 obj 0.2
 run_old_pao_W4 link_old_pao_W4 1
 run_old_pao_W4 c128 1
 run_old_pao_W4 capacity_old_W4 1.5
 marker 'MARKER' 'INTORG'
 setup_old_pao_W4 obj 90
 setup_old_pao_W4 entered_old_pao_W4 -1
 setup_old_pao_W4 left_old_pao_W4 1
 setup_old_pao_W4 reached_old_pao_W4 -1
 setup_old_pao_W4 link_old_pao_W4 -33.333333333333336
 setup_old_pao_W4 c127 1
 setup_old_pao_W4 capacity_old_W4 5
 marker 'MARKER' 'INTEND'
 stock_pao_W4 obj 2
 stock_pao_W4 balance_pao_W4 -1
 lot__1_1_W1 c132 -1
 lot__1_1_W1 balance__1_1_W1 1
 run_new__1_1_W1 link_new__1_1_W1 1
 run_new__1_1_W1 c132 1
 run_new__1_1_W1 capacity_new_W1 1
 marker 'MARKER' 'INTORG'
 setup_new__1_1_W1 obj 60
 setup_new__1_1_W1 entered_new__1_1_W1 -1
 setup_new__1_1_W1 left_new__1_1_W1 1
 setup_new__1_1_W1 reached_new__1_1_W1 -1
 setup_new__1_1_W1 link_new__1_1_W1 -70
 setup_new__1_1_W1 c131 1
 setup_new__1_1_W1 capacity_new_W1 5
 marker 'MARKER' 'INTEND'
 run_old__1_1_W1 obj 0.1
 run_old__1_1_W1 link_old__1_1_W1 1
 run_old__1_1_W1 c132 1
 run_old__1_1_W1 capacity_old_W1 1.2
 marker 'MARKER' 'INTORG'
 setup_old__1_1_W1 obj 60
 setup_old__1_1_W1 entered_old__1_1_W1 -1
 setup_old__1_1_W1 left_old__1_1_W1 1
 setup_old__1_1_W1 reached_old__1_1_W1 -1
 setup_old__1_1_W1 link_old__1_1_W1 -41.66666666666667
 setup_old__1_1_W1 c131 1
 setup_old__1_1_W1 capacity_old_W1 5
 marker 'MARKER' 'INTEND'
 stock__1_1_W1 obj 1
 stock__1_1_W1 balance__1_1_W1 -1
 stock__1_1_W1 balance__1_1_W2 1
 lot__1_1_W2 c136 -1
 lot__1_1_W2 balance__1_1_W2 1
 run_new__1_1_W2 link_new__1_1_W2 1
 run_new__1_1_W2 c136 1
 run_new__1_1_W2 capacity_new_W2 1
 marker 'MARKER' 'INTORG'
 setup_new__1_1_W2 obj 60
 setup_new__1_1_W2 entered_new__1_1_W2 -1
 setup_new__1_1_W2 left_new__1_1_W2 1
 setup_new__1_1_W2 reached_new__1_1_W2 -1
 setup_new__1_1_W2 link_new__1_1_W2 -50
 setup_new__1_1_W2 c135 1
 setup_new__1_1_W2 capacity_new_W2 5
 marker 'MARKER' 'INTEND'
 run_old__1_1_W2 obj 0.1
 run_old__1_1_W2 link_old__1_1_W2 1
 run_old__1_1_W2 c136 1
 run_old__1_1_W2 capacity_old_W2 1.2
 marker 'MARKER' 'INTORG'
 setup_old__1_1_W2 obj 60
 setup_old__1_1_W2 entered_old__1_1_W2 -1
 setup_old__1_1_W2 left_old__1_1_W2 1
 setup_old__1_1_W2 reached_old__1_1_W2 -1
 setup_old__1_1_W2 link_old__1_1_W2 -41.66666666666667
 setup_old__1_1_W2 c135 1
 setup_old__1_1_W2 capacity_old_W2 5
 marker 'MARKER' 'INTEND'
 stock__1_1_W2 obj 1
 stock__1_1_W2 balance__1_1_W2 -1
 stock__1_1_W2 balance__1_1_W3 1
 lot__1_1_W3 c140 -1
 lot__1_1_W3 balance__1_1_W3 1
 run_new__1_1_W3 link_new__1_1_W3 1
 run_new__1_1_W3 c140 1
 run_new__1_1_W3 capacity_new_W3 1
 marker 'MARKER' 'INTORG'
 setup_new__1_1_W3 obj 60
 setup_new__1_1_W3 entered_new__1_1_W3 -1
 setup_new__1_1_W3 left_new__1_1_W3 1
 setup_new__1_1_W3 reached_new__1_1_W3 -1
 setup_new__1_1_W3 link_new__1_1_W3 -50
 setup_new__1_1_W3 c139 1
 setup_new__1_1_W3 capacity_new_W3 5
 marker 'MARKER' 'INTEND'
 run_old__1_1_W3 obj 0.1
 run_old__1_1_W3 link_old__1_1_W3 1
 run_old__1_1_W3 c140 1
 run_old__1_1_W3 capacity_old_W3 1.2
 marker 'MARKER' 'INTORG'
 setup_old__1_1_W3 obj 60
 setup_old__1_1_W3 entered_old__1_1_W3 -1
 setup_old__1_1_W3 left_old__1_1_W3 1
 setup_old__1_1_W3 reached_old__1_1_W3 -1
 setup_old__1_1_W3 link_old__1_1_W3 -41.66666666666667
 setup_old__1_1_W3 c139 1
 setup_old__1_1_W3 capacity_old_W3 5
 marker 'MARKER' 'INTEND'
 stock__1_1_W3 obj 1
 stock__1_1_W3 balance__1_1_W3 -1
 stock__1_1_W3 balance__1_1_W4 1
 lot__1_1_W4 c144 -1
 lot__1_1_W4 balance__1_1_W4 1
 run_new__1_1_W4 link_new__1_1_W4 1
 run_new__1_1_W4 c144 1
 run_new__1_1_W4 capacity_new_W4 1
 marker 'MARKER' 'INTORG'
 setup_new__1_1_W4 obj 60
 setup_new__1_1_W4 entered_new__1_1_W4 -1
 setup_new__1_1_W4 left_new__1_1_W4 1
 setup_new__1_1_W4 reached_new__1_1_W4 -1
 setup_new__1_1_W4 link_new__1_1_W4 -20
 setup_new__1_1_W4 c143 1
 setup_new__1_1_W4 capacity_new_W4 5
 marker 'MARKER' 'INTEND'
 run_old__1_1_W4 obj 0.1
 run_old__1_1_W4 link_old__1_1_W4 1
 run_old__1_1_W4 c144 1
 run_old__1_1_W4 capacity_old_W4 1.2
 marker 'MARKER' 'INTORG'
 setup_old__1_1_W4 obj 60
 setup_old__1_1_W4 entered_old__1_1_W4 -1
 setup_old__1_1_W4 left_old__1_1_W4 1
 setup_old__1_1_W4 reached_old__1_1_W4 -1
 setup_old__1_1_W4 link_old__1_1_W4 -20
 setup_old__1_1_W4 c143 1
 setup_old__1_1_W4 capacity_old_W4 5
 marker 'MARKER' 'INTEND'
 stock__1_1_W4 obj 1
 stock__1_1_W4 balance__1_1_W4 -1
 lot_007_W1 c148 -1
 lot_007_W1 balance_007_W1 1
 run_new_007_W1 link_new_007_W1 1
 run_new_007_W1 c148 1
 run_new_007_W1 capacity_new_W1 0.8
 marker 'MARKER' 'INTORG'
 setup_new_007_W1 obj 45
 setup_new_007_W1 entered_new_007_W1 -1
 setup_new_007_W1 left_new_007_W1 1
 setup_new_007_W1 reached_new_007_W1 -1
 setup_new_007_W1 link_new_007_W1 -55
 setup_new_007_W1 c147 1
 setup_new_007_W1 capacity_new_W1 5
 marker 'MARKER' 'INTEND'
 run_old_007_W1 link_old_007_W1 1
 run_old_007_W1 c148 1
 marker 'MARKER' 'INTORG'
 setup_old_007_W1 obj 45
 setup_old_007_W1 entered_old_007_W1 -1
 setup_old_007_W1 left_old_007_W1 1
 setup_old_007_W1 reached_old_007_W1 -1
 setup_old_007_W1 link_old_007_W1 -55
 setup_old_007_W1 c147 1
 setup_old_007_W1 capacity_old_W1 5
 marker 'MARKER' 'INTEND'
 stock_007_W1 obj 3
 stock_007_W1 balance_007_W1 -1
 stock_007_W1 balance_007_W2 1
 lot_007_W2 c152 -1
 lot_007_W2 balance_007_W2 1
 run_new_007_W2 link_new_007_W2 1
 run_new_007_W2 c152 1
 run_new_007_W2 capacity_new_W2 0.8
 marker 'MARKER' 'INTORG'
 setup_new_007_W2 obj 45
 setup_new_007_W2 entered_new_007_W2 -1
 setup_new_007_W2 left_new_007_W2 1
 setup_new_007_W2 reached_new_007_W2 -1
 setup_new_007_W2 link_new_007_W2 -55
 setup_new_007_W2 c151 1
 setup_new_007_W2 capacity_new_W2 5
 marker 'MARKER' 'INTEND'
 run_old_007_W2 link_old_007_W2 1
 run_old_007_W2 c152 1
 marker 'MARKER' 'INTORG'
 setup_old_007_W2 obj 45
 setup_old_007_W2 entered_old_007_W2 -1
 setup_old_007_W2 left_old_007_W2 1
 setup_old_007_W2 reached_old_007_W2 -1
 setup_old_007_W2 link_old_007_W2 -55
 setup_old_007_W2 c151 1
 setup_old_007_W2 capacity_old_W2 5
 marker 'MARKER' 'INTEND'
 stock_007_W2 obj 3
 stock_007_W2 balance_007_W2 -1
 stock_007_W2 balance_007_W3 1
 lot_007_W3 c156 -1
 lot_007_W3 balance_007_W3 1
 run_new_007_W3 link_new_007_W3 1
 run_new_007_W3 c156 1
 run_new_007_W3 capacity_new_W3 0.8
 marker 'MARKER' 'INTORG'
 setup_new_007_W3 obj 45
 setup_new_007_W3 entered_new_007_W3 -1
 setup_new_007_W3 left_new_007_W3 1
 setup_new_007_W3 reached_new_007_W3 -1
 setup_new_007_W3 link_new_007_W3 -35
 setup_new_007_W3 c155 1
 setup_new_007_W3 capacity_new_W3 5
 marker 'MARKER' 'INTEND'
 run_old_007_W3 link_old_007_W3 1
 run_old_007_W3 c156 1
 marker 'MARKER' 'INTORG'
 setup_old_007_W3 obj 45
 setup_old_007_W3 entered_old_007_W3 -1
 setup_old_007_W3 left_old_007_W3 1
 setup_old_007_W3 reached_old_007_W3 -1
 setup_old_007_W3 link_old_007_W3 -35
 setup_old_007_W3 c155 1
 setup_old_007_W3 capacity_old_W3 5
 marker 'MARKER' 'INTEND'
 stock_007_W3 obj 3
 stock_007_W3 balance_007_W3 -1
 stock_007_W3 balance_007_W4 1
 lot_007_W4 c160 -1
 lot_007_W4 balance_007_W4 1
 run_new_007_W4 link_new_007_W4 1
 run_new_007_W4 c160 1
 run_new_007_W4 capacity_new_W4 0.8
 marker 'MARKER' 'INTORG'
 setup_new_007_W4 obj 45
 setup_new_007_W4 entered_new_007_W4 -1
 setup_new_007_W4 left_new_007_W4 1
 setup_new_007_W4 reached_new_007_W4 -1
 setup_new_007_W4 link_new_007_W4 -10
 setup_new_007_W4 c159 1
 setup_new_007_W4 capacity_new_W4 5
 marker 'MARKER' 'INTEND'
 run_old_007_W4 link_old_007_W4 1
 run_old_007_W4 c160 1
 marker 'MARKER' 'INTORG'
 setup_old_007_W4 obj 45
 setup_old_007_W4 entered_old_007_W4 -1
 setup_old_007_W4 left_old_007_W4 1
 setup_old_007_W4 reached_old_007_W4 -1
 setup_old_007_W4 link_old_007_W4 -10
 setup_old_007_W4 c159 1
 setup_old_007_W4 capacity_old_W4 5
 marker 'MARKER' 'INTEND'
 stock_007_W4 obj 3
 stock_007_W4 balance_007_W4 -1
 marker 'MARKER' 'INTORG'
 state_new_pao_W1 left_new_pao_W1 1
 state_new_pao_W1 oneStart_new_W1 1
 state_new_pao_W1 reached_new_pao_W1 3
 state_new_pao_W1 link_new_pao_W1 -70
 state_new_pao_W1 c115 1
 state_new_pao_W2 left_new_pao_W1 -1
 state_new_pao_W2 left_new_pao_W2 1
 state_new_pao_W2 oneStart_new_W2 1
 state_new_pao_W2 reached_new_pao_W2 3
 state_new_pao_W2 link_new_pao_W2 -70
 state_new_pao_W2 c119 1
 state_new_pao_W3 left_new_pao_W2 -1
 state_new_pao_W3 left_new_pao_W3 1
 state_new_pao_W3 oneStart_new_W3 1
 state_new_pao_W3 reached_new_pao_W3 3
 state_new_pao_W3 link_new_pao_W3 -70
 state_new_pao_W3 c123 1
 state_new_pao_W4 left_new_pao_W3 -1
 state_new_pao_W4 left_new_pao_W4 1
 state_new_pao_W4 oneStart_new_W4 1
 state_new_pao_W4 reached_new_pao_W4 3
 state_new_pao_W4 link_new_pao_W4 -60
 state_new_pao_W4 c127 1
 state_new__1_1_W1 left_new__1_1_W1 1
 state_new__1_1_W1 oneStart_new_W1 1
 state_new__1_1_W1 reached_new__1_1_W1 3
 state_new__1_1_W1 link_new__1_1_W1 -70
 state_new__1_1_W1 c131 1
 state_new__1_1_W2 left_new__1_1_W1 -1
 state_new__1_1_W2 left_new__1_1_W2 1
 state_new__1_1_W2 oneStart_new_W2 1
 state_new__1_1_W2 reached_new__1_1_W2 3
 state_new__1_1_W2 link_new__1_1_W2 -50
 state_new__1_1_W2 c135 1
 state_new__1_1_W3 left_new__1_1_W2 -1
 state_new__1_1_W3 left_new__1_1_W3 1
 state_new__1_1_W3 oneStart_new_W3 1
 state_new__1_1_W3 reached_new__1_1_W3 3
 state_new__1_1_W3 link_new__1_1_W3 -50
 state_new__1_1_W3 c139 1
 state_new__1_1_W4 left_new__1_1_W3 -1
 state_new__1_1_W4 left_new__1_1_W4 1
 state_new__1_1_W4 oneStart_new_W4 1
 state_new__1_1_W4 reached_new__1_1_W4 3
 state_new__1_1_W4 link_new__1_1_W4 -20
 state_new__1_1_W4 c143 1
 state_new_007_W1 left_new_007_W1 1
 state_new_007_W1 oneStart_new_W1 1
 state_new_007_W1 reached_new_007_W1 3
 state_new_007_W1 link_new_007_W1 -55
 state_new_007_W1 c147 1
 state_new_007_W2 left_new_007_W1 -1
 state_new_007_W2 left_new_007_W2 1
 state_new_007_W2 oneStart_new_W2 1
 state_new_007_W2 reached_new_007_W2 3
 state_new_007_W2 link_new_007_W2 -55
 state_new_007_W2 c151 1
 state_new_007_W3 left_new_007_W2 -1
 state_new_007_W3 left_new_007_W3 1
 state_new_007_W3 oneStart_new_W3 1
 state_new_007_W3 reached_new_007_W3 3
 state_new_007_W3 link_new_007_W3 -35
 state_new_007_W3 c155 1
 state_new_007_W4 left_new_007_W3 -1
 state_new_007_W4 left_new_007_W4 1
 state_new_007_W4 oneStart_new_W4 1
 state_new_007_W4 reached_new_007_W4 3
 state_new_007_W4 link_new_007_W4 -10
 state_new_007_W4 c159 1
 state_old_pao_W1 left_old_pao_W1 1
 state_old_pao_W1 oneStart_old_W1 1
 state_old_pao_W1 reached_old_pao_W1 3
 state_old_pao_W1 link_old_pao_W1 -33.333333333333336
 state_old_pao_W1 c115 1
 state_old_pao_W2 left_old_pao_W1 -1
 state_old_pao_W2 left_old_pao_W2 1
 state_old_pao_W2 oneStart_old_W2 1
 state_old_pao_W2 reached_old_pao_W2 3
 state_old_pao_W2 link_old_pao_W2 -33.333333333333336
 state_old_pao_W2 c119 1
 state_old_pao_W3 left_old_pao_W2 -1
 state_old_pao_W3 left_old_pao_W3 1
 state_old_pao_W3 oneStart_old_W3 1
 state_old_pao_W3 reached_old_pao_W3 3
 state_old_pao_W3 link_old_pao_W3 -33.333333333333336
 state_old_pao_W3 c123 1
 state_old_pao_W4 left_old_pao_W3 -1
 state_old_pao_W4 left_old_pao_W4 1
 state_old_pao_W4 oneStart_old_W4 1
 state_old_pao_W4 reached_old_pao_W4 3
 state_old_pao_W4 link_old_pao_W4 -33.333333333333336
 state_old_pao_W4 c127 1
 state_old__1_1_W1 left_old__1_1_W1 1
 state_old__1_1_W1 oneStart_old_W1 1
 state_old__1_1_W1 reached_old__1_1_W1 3
 state_old__1_1_W1 link_old__1_1_W1 -41.66666666666667
 state_old__1_1_W1 c131 1
 state_old__1_1_W2 left_old__1_1_W1 -1
 state_old__1_1_W2 left_old__1_1_W2 1
 state_old__1_1_W2 oneStart_old_W2 1
 state_old__1_1_W2 reached_old__1_1_W2 3
 state_old__1_1_W2 link_old__1_1_W2 -41.66666666666667
 state_old__1_1_W2 c135 1
 state_old__1_1_W3 left_old__1_1_W2 -1
 state_old__1_1_W3 left_old__1_1_W3 1
 state_old__1_1_W3 oneStart_old_W3 1
 state_old__1_1_W3 reached_old__1_1_W3 3
 state_old__1_1_W3 link_old__1_1_W3 -41.66666666666667
 state_old__1_1_W3 c139 1
 state_old__1_1_W4 left_old__1_1_W3 -1
 state_old__1_1_W4 left_old__1_1_W4 1
 state_old__1_1_W4 oneStart_old_W4 1
 state_old__1_1_W4 reached_old__1_1_W4 3
 state_old__1_1_W4 link_old__1_1_W4 -20
 state_old__1_1_W4 c143 1
 state_old_007_W1 left_old_007_W1 1
 state_old_007_W1 oneStart_old_W1 1
 state_old_007_W1 reached_old_007_W1 3
 state_old_007_W1 link_old_007_W1 -55
 state_old_007_W1 c147 1
 state_old_007_W2 left_old_007_W1 -1
 state_old_007_W2 left_old_007_W2 1
 state_old_007_W2 oneStart_old_W2 1
 state_old_007_W2 reached_old_007_W2 3
 state_old_007_W2 link_old_007_W2 -55
 state_old_007_W2 c151 1
 state_old_007_W3 left_old_007_W2 -1
 state_old_007_W3 left_old_007_W3 1
 state_old_007_W3 oneStart_old_W3 1
 state_old_007_W3 reached_old_007_W3 3
 state_old_007_W3 link_old_007_W3 -35
 state_old_007_W3 c155 1
 state_old_007_W4 left_old_007_W3 -1
 state_old_007_W4 left_old_007_W4 1
 state_old_007_W4 oneStart_old_W4 1
 state_old_007_W4 reached_old_007_W4 3
 state_old_007_W4 link_old_007_W4 -10
 state_old_007_W4 c159 1
 changeover_new_pao__1_1_W1 obj 20
 changeover_new_pao__1_1_W1 entered_new__1_1_W1 1
 changeover_new_pao__1_1_W1 left_new_pao_W1 -1
 changeover_new_pao__1_1_W1 along_new_pao__1_1_W1 -3
 changeover_new_pao__1_1_W1 capacity_new_W1 2
 changeover_new_pao__1_1_W2 obj 20
 changeover_new_pao__1_1_W2 entered_new__1_1_W2 1
 changeover_new_pao__1_1_W2 left_new_pao_W2 -1
 changeover_new_pao__1_1_W2 along_new_pao__1_1_W2 -3
 changeover_new_pao__1_1_W2 capacity_new_W2 2
 changeover_new_pao__1_1_W3 obj 20
 changeover_new_pao__1_1_W3 entered_new__1_1_W3 1
 changeover_new_pao__1_1_W3 left_new_pao_W3 -1
 changeover_new_pao__1_1_W3 along_new_pao__1_1_W3 -3
 changeover_new_pao__1_1_W3 capacity_new_W3 2
 changeover_new_pao__1_1_W4 obj 20
 changeover_new_pao__1_1_W4 entered_new__1_1_W4 1
 changeover_new_pao__1_1_W4 left_new_pao_W4 -1
 changeover_new_pao__1_1_W4 along_new_pao__1_1_W4 -3
 changeover_new_pao__1_1_W4 capacity_new_W4 2
 changeover_new_pao_007_W1 obj 25
 changeover_new_pao_007_W1 entered_new_007_W1 1
 changeover_new_pao_007_W1 left_new_pao_W1 -1
 changeover_new_pao_007_W1 along_new_pao_007_W1 -3
 changeover_new_pao_007_W1 capacity_new_W1 2
 changeover_new_pao_007_W2 obj 25
 changeover_new_pao_007_W2 entered_new_007_W2 1
 changeover_new_pao_007_W2 left_new_pao_W2 -1
 changeover_new_pao_007_W2 along_new_pao_007_W2 -3
 changeover_new_pao_007_W2 capacity_new_W2 2
 changeover_new_pao_007_W3 obj 25
 changeover_new_pao_007_W3 entered_new_007_W3 1
 changeover_new_pao_007_W3 left_new_pao_W3 -1
 changeover_new_pao_007_W3 along_new_pao_007_W3 -3
 changeover_new_pao_007_W3 capacity_new_W3 2
 changeover_new_pao_007_W4 obj 25
 changeover_new_pao_007_W4 entered_new_007_W4 1
 changeover_new_pao_007_W4 left_new_pao_W4 -1
 changeover_new_pao_007_W4 along_new_pao_007_W4 -3
 changeover_new_pao_007_W4 capacity_new_W4 2
 changeover_new__1_1_pao_W1 obj 70
 changeover_new__1_1_pao_W1 entered_new_pao_W1 1
 changeover_new__1_1_pao_W1 left_new__1_1_W1 -1
 changeover_new__1_1_pao_W1 along_new__1_1_pao_W1 -3
 changeover_new__1_1_pao_W1 capacity_new_W1 6
 changeover_new__1_1_pao_W2 obj 70
 changeover_new__1_1_pao_W2 entered_new_pao_W2 1
 changeover_new__1_1_pao_W2 left_new__1_1_W2 -1
 changeover_new__1_1_pao_W2 along_new__1_1_pao_W2 -3
 changeover_new__1_1_pao_W2 capacity_new_W2 6
 changeover_new__1_1_pao_W3 obj 70
 changeover_new__1_1_pao_W3 entered_new_pao_W3 1
 changeover_new__1_1_pao_W3 left_new__1_1_W3 -1
 changeover_new__1_1_pao_W3 along_new__1_1_pao_W3 -3
 changeover_new__1_1_pao_W3 capacity_new_W3 6
 changeover_new__1_1_pao_W4 obj 70
 changeover_new__1_1_pao_W4 entered_new_pao_W4 1
 changeover_new__1_1_pao_W4 left_new__1_1_W4 -1
 changeover_new__1_1_pao_W4 along_new__1_1_pao_W4 -3
 changeover_new__1_1_pao_W4 capacity_new_W4 6
 changeover_new__1_1_007_W1 obj 20
 changeover_new__1_1_007_W1 entered_new_007_W1 1
 changeover_new__1_1_007_W1 left_new__1_1_W1 -1
 changeover_new__1_1_007_W1 along_new__1_1_007_W1 -3
 changeover_new__1_1_007_W1 capacity_new_W1 2
 changeover_new__1_1_007_W2 obj 20
 changeover_new__1_1_007_W2 entered_new_007_W2 1
 changeover_new__1_1_007_W2 left_new__1_1_W2 -1
 changeover_new__1_1_007_W2 along_new__1_1_007_W2 -3
 changeover_new__1_1_007_W2 capacity_new_W2 2
 changeover_new__1_1_007_W3 obj 20
 changeover_new__1_1_007_W3 entered_new_007_W3 1
 changeover_new__1_1_007_W3 left_new__1_1_W3 -1
 changeover_new__1_1_007_W3 along_new__1_1_007_W3 -3
 changeover_new__1_1_007_W3 capacity_new_W3 2
 changeover_new__1_1_007_W4 obj 20
 changeover_new__1_1_007_W4 entered_new_007_W4 1
 changeover_new__1_1_007_W4 left_new__1_1_W4 -1
 changeover_new__1_1_007_W4 along_new__1_1_007_W4 -3
 changeover_new__1_1_007_W4 capacity_new_W4 2
 changeover_new_007_pao_W1 obj 95
 changeover_new_007_pao_W1 entered_new_pao_W1 1
 changeover_new_007_pao_W1 left_new_007_W1 -1
 changeover_new_007_pao_W1 along_new_007_pao_W1 -3
 changeover_new_007_pao_W1 capacity_new_W1 9
 changeover_new_007_pao_W2 obj 95
 changeover_new_007_pao_W2 entered_new_pao_W2 1
 changeover_new_007_pao_W2 left_new_007_W2 -1
 changeover_new_007_pao_W2 along_new_007_pao_W2 -3
 changeover_new_007_pao_W2 capacity_new_W2 9
 changeover_new_007_pao_W3 obj 95
 changeover_new_007_pao_W3 entered_new_pao_W3 1
 changeover_new_007_pao_W3 left_new_007_W3 -1
 changeover_new_007_pao_W3 along_new_007_pao_W3 -3
 changeover_new_007_pao_W3 capacity_new_W3 9
 changeover_new_007_pao_W4 obj 95
 changeover_new_007_pao_W4 entered_new_pao_W4 1
 changeover_new_007_pao_W4 left_new_007_W4 -1
 changeover_new_007_pao_W4 along_new_007_pao_W4 -3
 changeover_new_007_pao_W4 capacity_new_W4 9
 changeover_new_007__1_1_W1 obj 40
 changeover_new_007__1_1_W1 entered_new__1_1_W1 1
 changeover_new_007__1_1_W1 left_new_007_W1 -1
 changeover_new_007__1_1_W1 along_new_007__1_1_W1 -3
 changeover_new_007__1_1_W1 capacity_new_W1 4
 changeover_new_007__1_1_W2 obj 40
 changeover_new_007__1_1_W2 entered_new__1_1_W2 1
 changeover_new_007__1_1_W2 left_new_007_W2 -1
 changeover_new_007__1_1_W2 along_new_007__1_1_W2 -3
 changeover_new_007__1_1_W2 capacity_new_W2 4
 changeover_new_007__1_1_W3 obj 40
 changeover_new_007__1_1_W3 entered_new__1_1_W3 1
 changeover_new_007__1_1_W3 left_new_007_W3 -1
 changeover_new_007__1_1_W3 along_new_007__1_1_W3 -3
 changeover_new_007__1_1_W3 capacity_new_W3 4
 changeover_new_007__1_1_W4 obj 40
 changeover_new_007__1_1_W4 entered_new__1_1_W4 1
 changeover_new_007__1_1_W4 left_new_007_W4 -1
 changeover_new_007__1_1_W4 along_new_007__1_1_W4 -3
 changeover_new_007__1_1_W4 capacity_new_W4 4
 changeover_old_pao__1_1_W1 obj 20
 changeover_old_pao__1_1_W1 entered_old__1_1_W1 1
 changeover_old_pao__1_1_W1 left_old_pao_W1 -1
 changeover_old_pao__1_1_W1 along_old_pao__1_1_W1 -3
 changeover_old_pao__1_1_W1 capacity_old_W1 2
 changeover_old_pao__1_1_W2 obj 20
 changeover_old_pao__1_1_W2 entered_old__1_1_W2 1
 changeover_old_pao__1_1_W2 left_old_pao_W2 -1
 changeover_old_pao__1_1_W2 along_old_pao__1_1_W2 -3
 changeover_old_pao__1_1_W2 capacity_old_W2 2
 changeover_old_pao__1_1_W3 obj 20
 changeover_old_pao__1_1_W3 entered_old__1_1_W3 1
 changeover_old_pao__1_1_W3 left_old_pao_W3 -1
 changeover_old_pao__1_1_W3 along_old_pao__1_1_W3 -3
 changeover_old_pao__1_1_W3 capacity_old_W3 2
 changeover_old_pao__1_1_W4 obj 20
 changeover_old_pao__1_1_W4 entered_old__1_1_W4 1
 changeover_old_pao__1_1_W4 left_old_pao_W4 -1
 changeover_old_pao__1_1_W4 along_old_pao__1_1_W4 -3
 changeover_old_pao__1_1_W4 capacity_old_W4 2
 changeover_old__1_1_pao_W1 obj 70
 changeover_old__1_1_pao_W1 entered_old_pao_W1 1
 changeover_old__1_1_pao_W1 left_old__1_1_W1 -1
 changeover_old__1_1_pao_W1 along_old__1_1_pao_W1 -3
 changeover_old__1_1_pao_W1 capacity_old_W1 6
 changeover_old__1_1_pao_W2 obj 70
 changeover_old__1_1_pao_W2 entered_old_pao_W2 1
 changeover_old__1_1_pao_W2 left_old__1_1_W2 -1
 changeover_old__1_1_pao_W2 along_old__1_1_pao_W2 -3
 changeover_old__1_1_pao_W2 capacity_old_W2 6
 changeover_old__1_1_pao_W3 obj 70
 changeover_old__1_1_pao_W3 entered_old_pao_W3 1
 changeover_old__1_1_pao_W3 left_old__1_1_W3 -1
 changeover_old__1_1_pao_W3 along_old__1_1_pao_W3 -3
 changeover_old__1_1_pao_W3 capacity_old_W3 6
 changeover_old__1_1_pao_W4 obj 70
 changeover_old__1_1_pao_W4 entered_old_pao_W4 1
 changeover_old__1_1_pao_W4 left_old__1_1_W4 -1
 changeover_old__1_1_pao_W4 along_old__1_1_pao_W4 -3
 changeover_old__1_1_pao_W4 capacity_old_W4 6
 marker 'MARKER' 'INTEND'
 firstSetup_old_pao_W1 entered_old_pao_W1 1
 firstSetup_old_pao_W1 oneStart_old_W1 1
 firstSetup_old_pao_W1 reached_old_pao_W1 3
 firstSetup_old_pao_W2 entered_old_pao_W2 1
 firstSetup_old_pao_W2 oneStart_old_W2 1
 firstSetup_old_pao_W2 reached_old_pao_W2 3
 firstSetup_old_pao_W3 entered_old_pao_W3 1
 firstSetup_old_pao_W3 oneStart_old_W3 1
 firstSetup_old_pao_W3 reached_old_pao_W3 3
 firstSetup_old_pao_W4 entered_old_pao_W4 1
 firstSetup_old_pao_W4 oneStart_old_W4 1
 firstSetup_old_pao_W4 reached_old_pao_W4 3
 firstSetup_old__1_1_W1 entered_old__1_1_W1 1
 firstSetup_old__1_1_W1 oneStart_old_W1 1
 firstSetup_old__1_1_W1 reached_old__1_1_W1 3
 firstSetup_old__1_1_W2 entered_old__1_1_W2 1
 firstSetup_old__1_1_W2 oneStart_old_W2 1
 firstSetup_old__1_1_W2 reached_old__1_1_W2 3
 firstSetup_old__1_1_W3 entered_old__1_1_W3 1
 firstSetup_old__1_1_W3 oneStart_old_W3 1
 firstSetup_old__1_1_W3 reached_old__1_1_W3 3
 firstSetup_old__1_1_W4 entered_old__1_1_W4 1
 firstSetup_old__1_1_W4 oneStart_old_W4 1
 firstSetup_old__1_1_W4 reached_old__1_1_W4 3
 firstSetup_old_007_W1 entered_old_007_W1 1
 firstSetup_old_007_W1 oneStart_old_W1 1
 firstSetup_old_007_W1 reached_old_007_W1 3
 firstSetup_old_007_W2 entered_old_007_W2 1
 firstSetup_old_007_W2 oneStart_old_W2 1
 firstSetup_old_007_W2 reached_old_007_W2 3
 firstSetup_old_007_W3 entered_old_007_W3 1
 firstSetup_old_007_W3 oneStart_old_W3 1
 firstSetup_old_007_W3 reached_old_007_W3 3
 firstSetup_old_007_W4 entered_old_007_W4 1
 firstSetup_old_007_W4 oneStart_old_W4 1
 firstSetup_old_007_W4 reached_old_007_W4 3
 toCome_new_pao__1_1_W1 along_new_pao__1_1_W1 1
 toCome_new_pao__1_1_W1 reached_new_pao_W1 -1
 toCome_new_pao__1_1_W1 reached_new__1_1_W1 1
 toCome_new_pao__1_1_W2 along_new_pao__1_1_W2 1
 toCome_new_pao__1_1_W2 reached_new_pao_W2 -1
 toCome_new_pao__1_1_W2 reached_new__1_1_W2 1
 toCome_new_pao__1_1_W3 along_new_pao__1_1_W3 1
 toCome_new_pao__1_1_W3 reached_new_pao_W3 -1
 toCome_new_pao__1_1_W3 reached_new__1_1_W3 1
 toCome_new_pao__1_1_W4 along_new_pao__1_1_W4 1
 toCome_new_pao__1_1_W4 reached_new_pao_W4 -1
 toCome_new_pao__1_1_W4 reached_new__1_1_W4 1
 toCome_new_pao_007_W1 along_new_pao_007_W1 1
 toCome_new_pao_007_W1 reached_new_pao_W1 -1
 toCome_new_pao_007_W1 reached_new_007_W1 1
 toCome_new_pao_007_W2 along_new_pao_007_W2 1
 toCome_new_pao_007_W2 reached_new_pao_W2 -1
 toCome_new_pao_007_W2 reached_new_007_W2 1
 toCome_new_pao_007_W3 along_new_pao_007_W3 1
 toCome_new_pao_007_W3 reached_new_pao_W3 -1
 toCome_new_pao_007_W3 reached_new_007_W3 1
 toCome_new_pao_007_W4 along_new_pao_007_W4 1
 toCome_new_pao_007_W4 reached_new_pao_W4 -1
 toCome_new_pao_007_W4 reached_new_007_W4 1
 toCome_new__1_1_pao_W1 along_new__1_1_pao_W1 1
 toCome_new__1_1_pao_W1 reached_new_pao_W1 1
 toCome_new__1_1_pao_W1 reached_new__1_1_W1 -1
 toCome_new__1_1_pao_W2 along_new__1_1_pao_W2 1
 toCome_new__1_1_pao_W2 reached_new_pao_W2 1
 toCome_new__1_1_pao_W2 reached_new__1_1_W2 -1
 toCome_new__1_1_pao_W3 along_new__1_1_pao_W3 1
 toCome_new__1_1_pao_W3 reached_new_pao_W3 1
 toCome_new__1_1_pao_W3 reached_new__1_1_W3 -1
 toCome_new__1_1_pao_W4 along_new__1_1_pao_W4 1
 toCome_new__1_1_pao_W4 reached_new_pao_W4 1
 toCome_new__1_1_pao_W4 reached_new__1_1_W4 -1
 toCome_new__1_1_007_W1 along_new__1_1_007_W1 1
 toCome_new__1_1_007_W1 reached_new__1_1_W1 -1
 toCome_new__1_1_007_W1 reached_new_007_W1 1
 toCome_new__1_1_007_W2 along_new__1_1_007_W2 1
 toCome_new__1_1_007_W2 reached_new__1_1_W2 -1
 toCome_new__1_1_007_W2 reached_new_007_W2 1
 toCome_new__1_1_007_W3 along_new__1_1_007_W3 1
 toCome_new__1_1_007_W3 reached_new__1_1_W3 -1
 toCome_new__1_1_007_W3 reached_new_007_W3 1
 toCome_new__1_1_007_W4 along_new__1_1_007_W4 1
 toCome_new__1_1_007_W4 reached_new__1_1_W4 -1
 toCome_new__1_1_007_W4 reached_new_007_W4 1
 toCome_new_007_pao_W1 along_new_007_pao_W1 1
 toCome_new_007_pao_W1 reached_new_pao_W1 1
 toCome_new_007_pao_W1 reached_new_007_W1 -1
 toCome_new_007_pao_W2 along_new_007_pao_W2 1
 toCome_new_007_pao_W2 reached_new_pao_W2 1
 toCome_new_007_pao_W2 reached_new_007_W2 -1
 toCome_new_007_pao_W3 along_new_007_pao_W3 1
 toCome_new_007_pao_W3 reached_new_pao_W3 1
 toCome_new_007_pao_W3 reached_new_007_W3 -1
 toCome_new_007_pao_W4 along_new_007_pao_W4 1
 toCome_new_007_pao_W4 reached_new_pao_W4 1
 toCome_new_007_pao_W4 reached_new_007_W4 -1
 toCome_new_007__1_1_W1 along_new_007__1_1_W1 1
 toCome_new_007__1_1_W1 reached_new__1_1_W1 1
 toCome_new_007__1_1_W1 reached_new_007_W1 -1
 toCome_new_007__1_1_W2 along_new_007__1_1_W2 1
 toCome_new_007__1_1_W2 reached_new__1_1_W2 1
 toCome_new_007__1_1_W2 reached_new_007_W2 -1
 toCome_new_007__1_1_W3 along_new_007__1_1_W3 1
 toCome_new_007__1_1_W3 reached_new__1_1_W3 1
 toCome_new_007__1_1_W3 reached_new_007_W3 -1
 toCome_new_007__1_1_W4 along_new_007__1_1_W4 1
 toCome_new_007__1_1_W4 reached_new__1_1_W4 1
 toCome_new_007__1_1_W4 reached_new_007_W4 -1
 toCome_old_pao__1_1_W1 along_old_pao__1_1_W1 1
 toCome_old_pao__1_1_W1 reached_old_pao_W1 -1
 toCome_old_pao__1_1_W1 reached_old__1_1_W1 1
 toCome_old_pao__1_1_W2 along_old_pao__1_1_W2 1
 toCome_old_pao__1_1_W2 reached_old_pao_W2 -1
 toCome_old_pao__1_1_W2 reached_old__1_1_W2 1
 toCome_old_pao__1_1_W3 along_old_pao__1_1_W3 1
 toCome_old_pao__1_1_W3 reached_old_pao_W3 -1
 toCome_old_pao__1_1_W3 reached_old__1_1_W3 1
 toCome_old_pao__1_1_W4 along_old_pao__1_1_W4 1
 toCome_old_pao__1_1_W4 reached_old_pao_W4 -1
 toCome_old_pao__1_1_W4 reached_old__1_1_W4 1
 toCome_old__1_1_pao_W1 along_old__1_1_pao_W1 1
 toCome_old__1_1_pao_W1 reached_old_pao_W1 1
 toCome_old__1_1_pao_W1 reached_old__1_1_W1 -1
 toCome_old__1_1_pao_W2 along_old__1_1_pao_W2 1
 toCome_old__1_1_pao_W2 reached_old_pao_W2 1
 toCome_old__1_1_pao_W2 reached_old__1_1_W2 -1
 toCome_old__1_1_pao_W3 along_old__1_1_pao_W3 1
 toCome_old__1_1_pao_W3 reached_old_pao_W3 1
 toCome_old__1_1_pao_W3 reached_old__1_1_W3 -1
 toCome_old__1_1_pao_W4 along_old__1_1_pao_W4 1
 toCome_old__1_1_pao_W4 reached_old_pao_W4 1
 toCome_old__1_1_pao_W4 reached_old__1_1_W4 -1
 allowed_pao_W1 c115 -1
 allowed_pao_W2 c119 -1
 allowed_pao_W3 c123 -1
 allowed_pao_W4 c127 -1
 allowed__1_1_W1 c131 -1
 allowed__1_1_W2 c135 -1
 allowed__1_1_W3 c139 -1
 allowed__1_1_W4 c143 -1
 allowed_007_W1 c147 -1
 allowed_007_W2 c151 -1
 allowed_007_W3 c155 -1
 allowed_007_W4 c159 -1
RHS
 rhs oneStart_new_W1 1
 rhs oneStart_new_W2 1
 rhs oneStart_new_W3 1
 rhs oneStart_new_W4 1
 rhs oneStart_old_W1 1
 rhs oneStart_old_W2 1
 rhs oneStart_old_W3 1
 rhs oneStart_old_W4 1
 rhs balance_pao_W1 40
 rhs balance_pao_W2 55.5
 rhs balance_pao_W3 30
 rhs balance_pao_W4 60
 rhs balance__1_1_W1 20
 rhs balance__1_1_W3 30
 rhs balance__1_1_W4 20
 rhs balance_007_W2 20
 rhs balance_007_W3 25
 rhs balance_007_W4 10
 rhs capacity_new_W1 70
 rhs capacity_new_W2 70
 rhs capacity_new_W3 70
 rhs capacity_new_W4 70
 rhs capacity_old_W1 50
 rhs capacity_old_W2 50
 rhs capacity_old_W3 50
 rhs capacity_old_W4 50
RANGES
BOUNDS
 UP bound run_new_pao_W1 70
 UP bound setup_new_pao_W1 1
 UP bound run_old_pao_W1 33.333333333333336
 UP bound setup_old_pao_W1 1
 UP bound run_new_pao_W2 70
 UP bound setup_new_pao_W2 1
 UP bound run_old_pao_W2 33.333333333333336
 UP bound setup_old_pao_W2 1
 UP bound run_new_pao_W3 70
 UP bound setup_new_pao_W3 1
 UP bound run_old_pao_W3 33.333333333333336
 UP bound setup_old_pao_W3 1
 UP bound run_new_pao_W4 60
 UP bound setup_new_pao_W4 1
 UP bound run_old_pao_W4 33.333333333333336
 UP bound setup_old_pao_W4 1
 UP bound stock_pao_W4 0
 UP bound run_new__1_1_W1 70
 UP bound setup_new__1_1_W1 1
 UP bound run_old__1_1_W1 41.66666666666667
 UP bound setup_old__1_1_W1 1
 UP bound run_new__1_1_W2 50
 UP bound setup_new__1_1_W2 1
 UP bound run_old__1_1_W2 41.66666666666667
 UP bound setup_old__1_1_W2 1
 UP bound run_new__1_1_W3 50
 UP bound setup_new__1_1_W3 1
 UP bound run_old__1_1_W3 41.66666666666667
 UP bound setup_old__1_1_W3 1
 UP bound run_new__1_1_W4 20
 UP bound setup_new__1_1_W4 1
 UP bound run_old__1_1_W4 20
 UP bound setup_old__1_1_W4 1
 UP bound stock__1_1_W4 0
 UP bound run_new_007_W1 55
 UP bound setup_new_007_W1 1
 UP bound run_old_007_W1 0
 UP bound setup_old_007_W1 0
 UP bound run_new_007_W2 55
 UP bound setup_new_007_W2 1
 UP bound run_old_007_W2 0
 UP bound setup_old_007_W2 0
 UP bound run_new_007_W3 35
 UP bound setup_new_007_W3 1
 UP bound run_old_007_W3 0
 UP bound setup_old_007_W3 0
 UP bound run_new_007_W4 10
 UP bound setup_new_007_W4 1
 UP bound run_old_007_W4 0
 UP bound setup_old_007_W4 0
 UP bound stock_007_W4 0
 UP bound state_new_pao_W1 0
 UP bound state_new_pao_W2 1
 UP bound state_new_pao_W3 1
 UP bound state_new_pao_W4 1
 UP bound state_new__1_1_W1 0
 UP bound state_new__1_1_W2 1
 UP bound state_new__1_1_W3 1
 UP bound state_new__1_1_W4 1
 LO bound state_new_007_W1 1
 UP bound state_new_007_W1 1
 UP bound state_new_007_W2 1
 UP bound state_new_007_W3 1
 UP bound state_new_007_W4 1
 UP bound state_old_pao_W1 0
 UP bound state_old_pao_W2 1
 UP bound state_old_pao_W3 1
 UP bound state_old_pao_W4 1
 UP bound state_old__1_1_W1 0
 UP bound state_old__1_1_W2 1
 UP bound state_old__1_1_W3 1
 UP bound state_old__1_1_W4 1
 UP bound state_old_007_W1 0
 UP bound state_old_007_W2 1
 UP bound state_old_007_W3 1
 UP bound state_old_007_W4 1
 UP bound changeover_new_pao__1_1_W1 1
 UP bound changeover_new_pao__1_1_W2 1
 UP bound changeover_new_pao__1_1_W3 1
 UP bound changeover_new_pao__1_1_W4 1
 UP bound changeover_new_pao_007_W1 1
 UP bound changeover_new_pao_007_W2 1
 UP bound changeover_new_pao_007_W3 1
 UP bound changeover_new_pao_007_W4 1
 UP bound changeover_new__1_1_pao_W1 1
 UP bound changeover_new__1_1_pao_W2 1
 UP bound changeover_new__1_1_pao_W3 1
 UP bound changeover_new__1_1_pao_W4 1
 UP bound changeover_new__1_1_007_W1 1
 UP bound changeover_new__1_1_007_W2 1
 UP bound changeover_new__1_1_007_W3 1
 UP bound changeover_new__1_1_007_W4 1
 UP bound changeover_new_007_pao_W1 1
 UP bound changeover_new_007_pao_W2 1
 UP bound changeover_new_007_pao_W3 1
 UP bound changeover_new_007_pao_W4 1
 UP bound changeover_new_007__1_1_W1 1
 UP bound changeover_new_007__1_1_W2 1
 UP bound changeover_new_007__1_1_W3 1
 UP bound changeover_new_007__1_1_W4 1
 UP bound changeover_old_pao__1_1_W1 1
 UP bound changeover_old_pao__1_1_W2 1
 UP bound changeover_old_pao__1_1_W3 1
 UP bound changeover_old_pao__1_1_W4 1
 UP bound changeover_old__1_1_pao_W1 1
 UP bound changeover_old__1_1_pao_W2 1
 UP bound changeover_old__1_1_pao_W3 1
 UP bound changeover_old__1_1_pao_W4 1
 UP bound firstSetup_old_pao_W1 1
 UP bound firstSetup_old_pao_W2 1
 UP bound firstSetup_old_pao_W3 1
 UP bound firstSetup_old_pao_W4 1
 UP bound firstSetup_old__1_1_W1 1
 UP bound firstSetup_old__1_1_W2 1
 UP bound firstSetup_old__1_1_W3 1
 UP bound firstSetup_old__1_1_W4 1
 UP bound firstSetup_old_007_W1 1
 UP bound firstSetup_old_007_W2 1
 UP bound firstSetup_old_007_W3 1
 UP bound firstSetup_old_007_W4 1
ENDATA
