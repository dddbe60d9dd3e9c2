\ A year's plan for four furniture plants. Made by scripts/make_example.py.
Maximize
 profit: +1 profit_1 +1 profit_2 +1 profit_3 +1 profit_4
   +1 profit_5 +1 profit_6 +1 profit_7 +1 profit_8
   +1 profit_9 +1 profit_10 +1 profit_11 +1 profit_12
Subject To
 accounts_1: -1 profit_1 +175 sell_chair_city_1 +169 sell_chair_coast_1 +178 sell_chair_hills_1
   +125 sell_table_city_1 +120 sell_table_coast_1 +125 sell_table_hills_1 +88 sell_desk_city_1
   +87 sell_desk_coast_1 +82 sell_desk_hills_1 +152 sell_shelf_city_1 +170 sell_shelf_coast_1
   +166 sell_shelf_hills_1 +203 sell_bench_city_1 +207 sell_bench_coast_1 +195 sell_bench_hills_1
   +204 sell_stool_city_1 +196 sell_stool_coast_1 +177 sell_stool_hills_1 -2 mill_north_1
   -3 dealer_north_1 -61 make_chair_north_1 -1.5 stock_chair_north_1 -4 send_chair_north_city_1
   -10 send_chair_north_coast_1 -9 send_chair_north_hills_1 -39 make_table_north_1 -1.5 stock_table_north_1
   -4 send_table_north_city_1 -10 send_table_north_coast_1 -9 send_table_north_hills_1 -18 make_desk_north_1
   -1.5 stock_desk_north_1 -4 send_desk_north_city_1 -10 send_desk_north_coast_1 -9 send_desk_north_hills_1
   -65 make_shelf_north_1 -1.5 stock_shelf_north_1 -4 send_shelf_north_city_1 -10 send_shelf_north_coast_1
   -9 send_shelf_north_hills_1 -67 make_bench_north_1 -1.5 stock_bench_north_1 -4 send_bench_north_city_1
   -10 send_bench_north_coast_1 -9 send_bench_north_hills_1 -56 make_stool_north_1 -1.5 stock_stool_north_1
   -4 send_stool_north_city_1 -10 send_stool_north_coast_1 -9 send_stool_north_hills_1 -2 mill_south_1
   -3 dealer_south_1 -61 make_chair_south_1 -1.5 stock_chair_south_1 -13 send_chair_south_city_1
   -13 send_chair_south_coast_1 -4 send_chair_south_hills_1 -36 make_table_south_1 -1.5 stock_table_south_1
   -13 send_table_south_city_1 -13 send_table_south_coast_1 -4 send_table_south_hills_1 -20 make_desk_south_1
   -1.5 stock_desk_south_1 -13 send_desk_south_city_1 -13 send_desk_south_coast_1 -4 send_desk_south_hills_1
   -62 make_shelf_south_1 -1.5 stock_shelf_south_1 -13 send_shelf_south_city_1 -13 send_shelf_south_coast_1
   -4 send_shelf_south_hills_1 -62 make_bench_south_1 -1.5 stock_bench_south_1 -13 send_bench_south_city_1
   -13 send_bench_south_coast_1 -4 send_bench_south_hills_1 -57 make_stool_south_1 -1.5 stock_stool_south_1
   -13 send_stool_south_city_1 -13 send_stool_south_coast_1 -4 send_stool_south_hills_1 -2 mill_east_1
   -3 dealer_east_1 -63 make_chair_east_1 -1.5 stock_chair_east_1 -5 send_chair_east_city_1
   -6 send_chair_east_coast_1 -3 send_chair_east_hills_1 -32 make_table_east_1 -1.5 stock_table_east_1
   -5 send_table_east_city_1 -6 send_table_east_coast_1 -3 send_table_east_hills_1 -16 make_desk_east_1
   -1.5 stock_desk_east_1 -5 send_desk_east_city_1 -6 send_desk_east_coast_1 -3 send_desk_east_hills_1
   -56 make_shelf_east_1 -1.5 stock_shelf_east_1 -5 send_shelf_east_city_1 -6 send_shelf_east_coast_1
   -3 send_shelf_east_hills_1 -63 make_bench_east_1 -1.5 stock_bench_east_1 -5 send_bench_east_city_1
   -6 send_bench_east_coast_1 -3 send_bench_east_hills_1 -55 make_stool_east_1 -1.5 stock_stool_east_1
   -5 send_stool_east_city_1 -6 send_stool_east_coast_1 -3 send_stool_east_hills_1 -2 mill_west_1
   -3 dealer_west_1 -57 make_chair_west_1 -1.5 stock_chair_west_1 -5 send_chair_west_city_1
   -10 send_chair_west_coast_1 -4 send_chair_west_hills_1 -29 make_table_west_1 -1.5 stock_table_west_1
   -5 send_table_west_city_1 -10 send_table_west_coast_1 -4 send_table_west_hills_1 -21 make_desk_west_1
   -1.5 stock_desk_west_1 -5 send_desk_west_city_1 -10 send_desk_west_coast_1 -4 send_desk_west_hills_1
   -68 make_shelf_west_1 -1.5 stock_shelf_west_1 -5 send_shelf_west_city_1 -10 send_shelf_west_coast_1
   -4 send_shelf_west_hills_1 -63 make_bench_west_1 -1.5 stock_bench_west_1 -5 send_bench_west_city_1
   -10 send_bench_west_coast_1 -4 send_bench_west_hills_1 -52 make_stool_west_1 -1.5 stock_stool_west_1
   -5 send_stool_west_city_1 -10 send_stool_west_coast_1 -4 send_stool_west_hills_1 = 0
 hours_north_1: +9 make_chair_north_1 +4 make_table_north_1 +2 make_desk_north_1 +9 make_shelf_north_1
   +9 make_bench_north_1 +7 make_stool_north_1 <= 0
 minutes_north_1: +540 make_chair_north_1 +240 make_table_north_1 +120 make_desk_north_1 +540 make_shelf_north_1
   +540 make_bench_north_1 +420 make_stool_north_1 <= 100000
 wood_north_1: +12 make_chair_north_1 +14 make_table_north_1 +7 make_desk_north_1 +7 make_shelf_north_1
   +16 make_bench_north_1 +20 make_stool_north_1 -1 mill_north_1 -1 dealer_north_1 = 0
 mill_quota_north_1: +1 mill_north_1 <= 2500
 balance_chair_north_1: +1 make_chair_north_1 +1 stock_chair_north_0 -1 stock_chair_north_1 -1 send_chair_north_city_1
   -1 send_chair_north_coast_1 -1 send_chair_north_hills_1 = 0
 room_chair_north_1: +1 stock_chair_north_1 <= 80
 balance_table_north_1: +1 make_table_north_1 +1 stock_table_north_0 -1 stock_table_north_1 -1 send_table_north_city_1
   -1 send_table_north_coast_1 -1 send_table_north_hills_1 = 0
 room_table_north_1: +1 stock_table_north_1 <= 80
 balance_desk_north_1: +1 make_desk_north_1 +1 stock_desk_north_0 -1 stock_desk_north_1 -1 send_desk_north_city_1
   -1 send_desk_north_coast_1 -1 send_desk_north_hills_1 = 0
 room_desk_north_1: +1 stock_desk_north_1 <= 80
 balance_shelf_north_1: +1 make_shelf_north_1 +1 stock_shelf_north_0 -1 stock_shelf_north_1 -1 send_shelf_north_city_1
   -1 send_shelf_north_coast_1 -1 send_shelf_north_hills_1 = 0
 room_shelf_north_1: +1 stock_shelf_north_1 <= 80
 balance_bench_north_1: +1 make_bench_north_1 +1 stock_bench_north_0 -1 stock_bench_north_1 -1 send_bench_north_city_1
   -1 send_bench_north_coast_1 -1 send_bench_north_hills_1 = 0
 room_bench_north_1: +1 stock_bench_north_1 <= 80
 balance_stool_north_1: +1 make_stool_north_1 +1 stock_stool_north_0 -1 stock_stool_north_1 -1 send_stool_north_city_1
   -1 send_stool_north_coast_1 -1 send_stool_north_hills_1 = 0
 room_stool_north_1: +1 stock_stool_north_1 <= 80
 hours_south_1: +9 make_chair_south_1 +4 make_table_south_1 +2 make_desk_south_1 +9 make_shelf_south_1
   +9 make_bench_south_1 +7 make_stool_south_1 <= 1500
 minutes_south_1: +540 make_chair_south_1 +240 make_table_south_1 +120 make_desk_south_1 +540 make_shelf_south_1
   +540 make_bench_south_1 +420 make_stool_south_1 <= 100000
 wood_south_1: +12 make_chair_south_1 +14 make_table_south_1 +7 make_desk_south_1 +7 make_shelf_south_1
   +16 make_bench_south_1 +20 make_stool_south_1 -1 mill_south_1 -1 dealer_south_1 = 0
 mill_quota_south_1: +1 mill_south_1 <= 2500
 balance_chair_south_1: +1 make_chair_south_1 +1 stock_chair_south_0 -1 stock_chair_south_1 -1 send_chair_south_city_1
   -1 send_chair_south_coast_1 -1 send_chair_south_hills_1 = 0
 room_chair_south_1: +1 stock_chair_south_1 <= 80
 balance_table_south_1: +1 make_table_south_1 +1 stock_table_south_0 -1 stock_table_south_1 -1 send_table_south_city_1
   -1 send_table_south_coast_1 -1 send_table_south_hills_1 = 0
 room_table_south_1: +1 stock_table_south_1 <= 80
 balance_desk_south_1: +1 make_desk_south_1 +1 stock_desk_south_0 -1 stock_desk_south_1 -1 send_desk_south_city_1
   -1 send_desk_south_coast_1 -1 send_desk_south_hills_1 = 0
 room_desk_south_1: +1 stock_desk_south_1 <= 80
 balance_shelf_south_1: +1 make_shelf_south_1 +1 stock_shelf_south_0 -1 stock_shelf_south_1 -1 send_shelf_south_city_1
   -1 send_shelf_south_coast_1 -1 send_shelf_south_hills_1 = 0
 room_shelf_south_1: +1 stock_shelf_south_1 <= 80
 balance_bench_south_1: +1 make_bench_south_1 +1 stock_bench_south_0 -1 stock_bench_south_1 -1 send_bench_south_city_1
   -1 send_bench_south_coast_1 -1 send_bench_south_hills_1 = 0
 room_bench_south_1: +1 stock_bench_south_1 <= 80
 balance_stool_south_1: +1 make_stool_south_1 +1 stock_stool_south_0 -1 stock_stool_south_1 -1 send_stool_south_city_1
   -1 send_stool_south_coast_1 -1 send_stool_south_hills_1 = 0
 room_stool_south_1: +1 stock_stool_south_1 <= 80
 hours_east_1: +9 make_chair_east_1 +4 make_table_east_1 +2 make_desk_east_1 +9 make_shelf_east_1
   +9 make_bench_east_1 +7 make_stool_east_1 <= 1500
 minutes_east_1: +540 make_chair_east_1 +240 make_table_east_1 +120 make_desk_east_1 +540 make_shelf_east_1
   +540 make_bench_east_1 +420 make_stool_east_1 <= 100000
 wood_east_1: +12 make_chair_east_1 +14 make_table_east_1 +7 make_desk_east_1 +7 make_shelf_east_1
   +16 make_bench_east_1 +20 make_stool_east_1 -1 mill_east_1 -1 dealer_east_1 = 0
 mill_quota_east_1: +1 mill_east_1 <= 2500
 balance_chair_east_1: +1 make_chair_east_1 +1 stock_chair_east_0 -1 stock_chair_east_1 -1 send_chair_east_city_1
   -1 send_chair_east_coast_1 -1 send_chair_east_hills_1 = 0
 room_chair_east_1: +1 stock_chair_east_1 <= 80
 balance_table_east_1: +1 make_table_east_1 +1 stock_table_east_0 -1 stock_table_east_1 -1 send_table_east_city_1
   -1 send_table_east_coast_1 -1 send_table_east_hills_1 = 0
 room_table_east_1: +1 stock_table_east_1 <= 80
 balance_desk_east_1: +1 make_desk_east_1 +1 stock_desk_east_0 -1 stock_desk_east_1 -1 send_desk_east_city_1
   -1 send_desk_east_coast_1 -1 send_desk_east_hills_1 = 0
 room_desk_east_1: +1 stock_desk_east_1 <= 80
 balance_shelf_east_1: +1 make_shelf_east_1 +1 stock_shelf_east_0 -1 stock_shelf_east_1 -1 send_shelf_east_city_1
   -1 send_shelf_east_coast_1 -1 send_shelf_east_hills_1 = 0
 room_shelf_east_1: +1 stock_shelf_east_1 <= 80
 balance_bench_east_1: +1 make_bench_east_1 +1 stock_bench_east_0 -1 stock_bench_east_1 -1 send_bench_east_city_1
   -1 send_bench_east_coast_1 -1 send_bench_east_hills_1 = 0
 room_bench_east_1: +1 stock_bench_east_1 <= 80
 balance_stool_east_1: +1 make_stool_east_1 +1 stock_stool_east_0 -1 stock_stool_east_1 -1 send_stool_east_city_1
   -1 send_stool_east_coast_1 -1 send_stool_east_hills_1 = 0
 room_stool_east_1: +1 stock_stool_east_1 <= 80
 hours_west_1: +9 make_chair_west_1 +4 make_table_west_1 +2 make_desk_west_1 +9 make_shelf_west_1
   +9 make_bench_west_1 +7 make_stool_west_1 <= 1500
 minutes_west_1: +540 make_chair_west_1 +240 make_table_west_1 +120 make_desk_west_1 +540 make_shelf_west_1
   +540 make_bench_west_1 +420 make_stool_west_1 <= 100000
 wood_west_1: +12 make_chair_west_1 +14 make_table_west_1 +7 make_desk_west_1 +7 make_shelf_west_1
   +16 make_bench_west_1 +20 make_stool_west_1 -1 mill_west_1 -1 dealer_west_1 = 0
 mill_quota_west_1: +1 mill_west_1 <= 2500
 balance_chair_west_1: +1 make_chair_west_1 +1 stock_chair_west_0 -1 stock_chair_west_1 -1 send_chair_west_city_1
   -1 send_chair_west_coast_1 -1 send_chair_west_hills_1 = 0
 room_chair_west_1: +1 stock_chair_west_1 <= 80
 balance_table_west_1: +1 make_table_west_1 +1 stock_table_west_0 -1 stock_table_west_1 -1 send_table_west_city_1
   -1 send_table_west_coast_1 -1 send_table_west_hills_1 = 0
 room_table_west_1: +1 stock_table_west_1 <= 80
 balance_desk_west_1: +1 make_desk_west_1 +1 stock_desk_west_0 -1 stock_desk_west_1 -1 send_desk_west_city_1
   -1 send_desk_west_coast_1 -1 send_desk_west_hills_1 = 0
 room_desk_west_1: +1 stock_desk_west_1 <= 80
 balance_shelf_west_1: +1 make_shelf_west_1 +1 stock_shelf_west_0 -1 stock_shelf_west_1 -1 send_shelf_west_city_1
   -1 send_shelf_west_coast_1 -1 send_shelf_west_hills_1 = 0
 room_shelf_west_1: +1 stock_shelf_west_1 <= 80
 balance_bench_west_1: +1 make_bench_west_1 +1 stock_bench_west_0 -1 stock_bench_west_1 -1 send_bench_west_city_1
   -1 send_bench_west_coast_1 -1 send_bench_west_hills_1 = 0
 room_bench_west_1: +1 stock_bench_west_1 <= 80
 balance_stool_west_1: +1 make_stool_west_1 +1 stock_stool_west_0 -1 stock_stool_west_1 -1 send_stool_west_city_1
   -1 send_stool_west_coast_1 -1 send_stool_west_hills_1 = 0
 room_stool_west_1: +1 stock_stool_west_1 <= 80
 arrival_chair_city_1: +1 send_chair_north_city_1 +1 send_chair_south_city_1 +1 send_chair_east_city_1 +1 send_chair_west_city_1
   -1 arrive_chair_city_1 = 0
 breakage_chair_city_1: +0.98 arrive_chair_city_1 -1 sell_chair_city_1 = 0
 demand_chair_city_1: +1 sell_chair_city_1 <= 30
 arrival_table_city_1: +1 send_table_north_city_1 +1 send_table_south_city_1 +1 send_table_east_city_1 +1 send_table_west_city_1
   -1 arrive_table_city_1 = 0
 breakage_table_city_1: +0.98 arrive_table_city_1 -1 sell_table_city_1 = 0
 demand_table_city_1: +1 sell_table_city_1 <= 98
 arrival_desk_city_1: +1 send_desk_north_city_1 +1 send_desk_south_city_1 +1 send_desk_east_city_1 +1 send_desk_west_city_1
   -1 arrive_desk_city_1 = 0
 breakage_desk_city_1: +0.98 arrive_desk_city_1 -1 sell_desk_city_1 = 0
 demand_desk_city_1: +1 sell_desk_city_1 <= 44
 arrival_shelf_city_1: +1 send_shelf_north_city_1 +1 send_shelf_south_city_1 +1 send_shelf_east_city_1 +1 send_shelf_west_city_1
   -1 arrive_shelf_city_1 = 0
 breakage_shelf_city_1: +0.98 arrive_shelf_city_1 -1 sell_shelf_city_1 = 0
 demand_shelf_city_1: +1 sell_shelf_city_1 <= 99
 arrival_bench_city_1: +1 send_bench_north_city_1 +1 send_bench_south_city_1 +1 send_bench_east_city_1 +1 send_bench_west_city_1
   -1 arrive_bench_city_1 = 0
 breakage_bench_city_1: +0.98 arrive_bench_city_1 -1 sell_bench_city_1 = 0
 demand_bench_city_1: +1 sell_bench_city_1 <= 57
 arrival_stool_city_1: +1 send_stool_north_city_1 +1 send_stool_south_city_1 +1 send_stool_east_city_1 +1 send_stool_west_city_1
   -1 arrive_stool_city_1 = 0
 breakage_stool_city_1: +0.98 arrive_stool_city_1 -1 sell_stool_city_1 = 0
 demand_stool_city_1: +1 sell_stool_city_1 <= 100
 arrival_chair_coast_1: +1 send_chair_north_coast_1 +1 send_chair_south_coast_1 +1 send_chair_east_coast_1 +1 send_chair_west_coast_1
   -1 arrive_chair_coast_1 = 0
 breakage_chair_coast_1: +0.98 arrive_chair_coast_1 -1 sell_chair_coast_1 = 0
 demand_chair_coast_1: +1 sell_chair_coast_1 <= 57
 arrival_table_coast_1: +1 send_table_north_coast_1 +1 send_table_south_coast_1 +1 send_table_east_coast_1 +1 send_table_west_coast_1
   -1 arrive_table_coast_1 = 0
 breakage_table_coast_1: +0.98 arrive_table_coast_1 -1 sell_table_coast_1 = 0
 demand_table_coast_1: +1 sell_table_coast_1 <= 33
 arrival_desk_coast_1: +1 send_desk_north_coast_1 +1 send_desk_south_coast_1 +1 send_desk_east_coast_1 +1 send_desk_west_coast_1
   -1 arrive_desk_coast_1 = 0
 breakage_desk_coast_1: +0.98 arrive_desk_coast_1 -1 sell_desk_coast_1 = 0
 demand_desk_coast_1: +1 sell_desk_coast_1 <= 94
 arrival_shelf_coast_1: +1 send_shelf_north_coast_1 +1 send_shelf_south_coast_1 +1 send_shelf_east_coast_1 +1 send_shelf_west_coast_1
   -1 arrive_shelf_coast_1 = 0
 breakage_shelf_coast_1: +0.98 arrive_shelf_coast_1 -1 sell_shelf_coast_1 = 0
 demand_shelf_coast_1: +1 sell_shelf_coast_1 <= 95
 arrival_bench_coast_1: +1 send_bench_north_coast_1 +1 send_bench_south_coast_1 +1 send_bench_east_coast_1 +1 send_bench_west_coast_1
   -1 arrive_bench_coast_1 = 0
 breakage_bench_coast_1: +0.98 arrive_bench_coast_1 -1 sell_bench_coast_1 = 0
 demand_bench_coast_1: +1 sell_bench_coast_1 <= 81
 arrival_stool_coast_1: +1 send_stool_north_coast_1 +1 send_stool_south_coast_1 +1 send_stool_east_coast_1 +1 send_stool_west_coast_1
   -1 arrive_stool_coast_1 = 0
 breakage_stool_coast_1: +0.98 arrive_stool_coast_1 -1 sell_stool_coast_1 = 0
 demand_stool_coast_1: +1 sell_stool_coast_1 <= 91
 arrival_chair_hills_1: +1 send_chair_north_hills_1 +1 send_chair_south_hills_1 +1 send_chair_east_hills_1 +1 send_chair_west_hills_1
   -1 arrive_chair_hills_1 = 0
 breakage_chair_hills_1: +0.98 arrive_chair_hills_1 -1 sell_chair_hills_1 = 0
 demand_chair_hills_1: +1 sell_chair_hills_1 <= 103
 arrival_table_hills_1: +1 send_table_north_hills_1 +1 send_table_south_hills_1 +1 send_table_east_hills_1 +1 send_table_west_hills_1
   -1 arrive_table_hills_1 = 0
 breakage_table_hills_1: +0.98 arrive_table_hills_1 -1 sell_table_hills_1 = 0
 demand_table_hills_1: +1 sell_table_hills_1 <= 79
 arrival_desk_hills_1: +1 send_desk_north_hills_1 +1 send_desk_south_hills_1 +1 send_desk_east_hills_1 +1 send_desk_west_hills_1
   -1 arrive_desk_hills_1 = 0
 breakage_desk_hills_1: +0.98 arrive_desk_hills_1 -1 sell_desk_hills_1 = 0
 demand_desk_hills_1: +1 sell_desk_hills_1 <= 45
 arrival_shelf_hills_1: +1 send_shelf_north_hills_1 +1 send_shelf_south_hills_1 +1 send_shelf_east_hills_1 +1 send_shelf_west_hills_1
   -1 arrive_shelf_hills_1 = 0
 breakage_shelf_hills_1: +0.98 arrive_shelf_hills_1 -1 sell_shelf_hills_1 = 0
 demand_shelf_hills_1: +1 sell_shelf_hills_1 <= 86
 arrival_bench_hills_1: +1 send_bench_north_hills_1 +1 send_bench_south_hills_1 +1 send_bench_east_hills_1 +1 send_bench_west_hills_1
   -1 arrive_bench_hills_1 = 0
 breakage_bench_hills_1: +0.98 arrive_bench_hills_1 -1 sell_bench_hills_1 = 0
 demand_bench_hills_1: +1 sell_bench_hills_1 <= 87
 arrival_stool_hills_1: +1 send_stool_north_hills_1 +1 send_stool_south_hills_1 +1 send_stool_east_hills_1 +1 send_stool_west_hills_1
   -1 arrive_stool_hills_1 = 0
 breakage_stool_hills_1: +0.98 arrive_stool_hills_1 -1 sell_stool_hills_1 = 0
 demand_stool_hills_1: +1 sell_stool_hills_1 <= 36
 accounts_2: -1 profit_2 +171 sell_chair_city_2 +170 sell_chair_coast_2 +178 sell_chair_hills_2
   +126 sell_table_city_2 +133 sell_table_coast_2 +143 sell_table_hills_2 +77 sell_desk_city_2
   +69 sell_desk_coast_2 +81 sell_desk_hills_2 +155 sell_shelf_city_2 +165 sell_shelf_coast_2
   +173 sell_shelf_hills_2 +192 sell_bench_city_2 +209 sell_bench_coast_2 +186 sell_bench_hills_2
   +198 sell_stool_city_2 +185 sell_stool_coast_2 +177 sell_stool_hills_2 -2 mill_north_2
   -3 dealer_north_2 -61 make_chair_north_2 -1.5 stock_chair_north_2 -4 send_chair_north_city_2
   -10 send_chair_north_coast_2 -9 send_chair_north_hills_2 -39 make_table_north_2 -1.5 stock_table_north_2
   -4 send_table_north_city_2 -10 send_table_north_coast_2 -9 send_table_north_hills_2 -18 make_desk_north_2
   -1.5 stock_desk_north_2 -4 send_desk_north_city_2 -10 send_desk_north_coast_2 -9 send_desk_north_hills_2
   -65 make_shelf_north_2 -1.5 stock_shelf_north_2 -4 send_shelf_north_city_2 -10 send_shelf_north_coast_2
   -9 send_shelf_north_hills_2 -67 make_bench_north_2 -1.5 stock_bench_north_2 -4 send_bench_north_city_2
   -10 send_bench_north_coast_2 -9 send_bench_north_hills_2 -56 make_stool_north_2 -1.5 stock_stool_north_2
   -4 send_stool_north_city_2 -10 send_stool_north_coast_2 -9 send_stool_north_hills_2 -2 mill_south_2
   -3 dealer_south_2 -61 make_chair_south_2 -1.5 stock_chair_south_2 -13 send_chair_south_city_2
   -13 send_chair_south_coast_2 -4 send_chair_south_hills_2 -36 make_table_south_2 -1.5 stock_table_south_2
   -13 send_table_south_city_2 -13 send_table_south_coast_2 -4 send_table_south_hills_2 -20 make_desk_south_2
   -1.5 stock_desk_south_2 -13 send_desk_south_city_2 -13 send_desk_south_coast_2 -4 send_desk_south_hills_2
   -62 make_shelf_south_2 -1.5 stock_shelf_south_2 -13 send_shelf_south_city_2 -13 send_shelf_south_coast_2
   -4 send_shelf_south_hills_2 -62 make_bench_south_2 -1.5 stock_bench_south_2 -13 send_bench_south_city_2
   -13 send_bench_south_coast_2 -4 send_bench_south_hills_2 -57 make_stool_south_2 -1.5 stock_stool_south_2
   -13 send_stool_south_city_2 -13 send_stool_south_coast_2 -4 send_stool_south_hills_2 -2 mill_east_2
   -3 dealer_east_2 -63 make_chair_east_2 -1.5 stock_chair_east_2 -5 send_chair_east_city_2
   -6 send_chair_east_coast_2 -3 send_chair_east_hills_2 -32 make_table_east_2 -1.5 stock_table_east_2
   -5 send_table_east_city_2 -6 send_table_east_coast_2 -3 send_table_east_hills_2 -16 make_desk_east_2
   -1.5 stock_desk_east_2 -5 send_desk_east_city_2 -6 send_desk_east_coast_2 -3 send_desk_east_hills_2
   -56 make_shelf_east_2 -1.5 stock_shelf_east_2 -5 send_shelf_east_city_2 -6 send_shelf_east_coast_2
   -3 send_shelf_east_hills_2 -63 make_bench_east_2 -1.5 stock_bench_east_2 -5 send_bench_east_city_2
   -6 send_bench_east_coast_2 -3 send_bench_east_hills_2 -55 make_stool_east_2 -1.5 stock_stool_east_2
   -5 send_stool_east_city_2 -6 send_stool_east_coast_2 -3 send_stool_east_hills_2 -2 mill_west_2
   -3 dealer_west_2 -57 make_chair_west_2 -1.5 stock_chair_west_2 -5 send_chair_west_city_2
   -10 send_chair_west_coast_2 -4 send_chair_west_hills_2 -29 make_table_west_2 -1.5 stock_table_west_2
   -5 send_table_west_city_2 -10 send_table_west_coast_2 -4 send_table_west_hills_2 -21 make_desk_west_2
   -1.5 stock_desk_west_2 -5 send_desk_west_city_2 -10 send_desk_west_coast_2 -4 send_desk_west_hills_2
   -68 make_shelf_west_2 -1.5 stock_shelf_west_2 -5 send_shelf_west_city_2 -10 send_shelf_west_coast_2
   -4 send_shelf_west_hills_2 -63 make_bench_west_2 -1.5 stock_bench_west_2 -5 send_bench_west_city_2
   -10 send_bench_west_coast_2 -4 send_bench_west_hills_2 -52 make_stool_west_2 -1.5 stock_stool_west_2
   -5 send_stool_west_city_2 -10 send_stool_west_coast_2 -4 send_stool_west_hills_2 = 0
 hours_north_2: +9 make_chair_north_2 +4 make_table_north_2 +2 make_desk_north_2 +9 make_shelf_north_2
   +9 make_bench_north_2 +7 make_stool_north_2 <= 1500
 minutes_north_2: +540 make_chair_north_2 +240 make_table_north_2 +120 make_desk_north_2 +540 make_shelf_north_2
   +540 make_bench_north_2 +420 make_stool_north_2 <= 100000
 wood_north_2: +12 make_chair_north_2 +14 make_table_north_2 +7 make_desk_north_2 +7 make_shelf_north_2
   +16 make_bench_north_2 +20 make_stool_north_2 -1 mill_north_2 -1 dealer_north_2 = 0
 mill_quota_north_2: +1 mill_north_2 <= 2500
 balance_chair_north_2: +1 make_chair_north_2 +1 stock_chair_north_1 -1 stock_chair_north_2 -1 send_chair_north_city_2
   -1 send_chair_north_coast_2 -1 send_chair_north_hills_2 = 0
 room_chair_north_2: +1 stock_chair_north_2 <= 80
 balance_table_north_2: +1 make_table_north_2 +1 stock_table_north_1 -1 stock_table_north_2 -1 send_table_north_city_2
   -1 send_table_north_coast_2 -1 send_table_north_hills_2 = 0
 room_table_north_2: +1 stock_table_north_2 <= 80
 balance_desk_north_2: +1 make_desk_north_2 +1 stock_desk_north_1 -1 stock_desk_north_2 -1 send_desk_north_city_2
   -1 send_desk_north_coast_2 -1 send_desk_north_hills_2 = 0
 room_desk_north_2: +1 stock_desk_north_2 <= 80
 balance_shelf_north_2: +1 make_shelf_north_2 +1 stock_shelf_north_1 -1 stock_shelf_north_2 -1 send_shelf_north_city_2
   -1 send_shelf_north_coast_2 -1 send_shelf_north_hills_2 = 0
 room_shelf_north_2: +1 stock_shelf_north_2 <= 80
 balance_bench_north_2: +1 make_bench_north_2 +1 stock_bench_north_1 -1 stock_bench_north_2 -1 send_bench_north_city_2
   -1 send_bench_north_coast_2 -1 send_bench_north_hills_2 = 0
 room_bench_north_2: +1 stock_bench_north_2 <= 80
 balance_stool_north_2: +1 make_stool_north_2 +1 stock_stool_north_1 -1 stock_stool_north_2 -1 send_stool_north_city_2
   -1 send_stool_north_coast_2 -1 send_stool_north_hills_2 = 0
 room_stool_north_2: +1 stock_stool_north_2 <= 80
 hours_south_2: +9 make_chair_south_2 +4 make_table_south_2 +2 make_desk_south_2 +9 make_shelf_south_2
   +9 make_bench_south_2 +7 make_stool_south_2 <= 1500
 minutes_south_2: +540 make_chair_south_2 +240 make_table_south_2 +120 make_desk_south_2 +540 make_shelf_south_2
   +540 make_bench_south_2 +420 make_stool_south_2 <= 100000
 wood_south_2: +12 make_chair_south_2 +14 make_table_south_2 +7 make_desk_south_2 +7 make_shelf_south_2
   +16 make_bench_south_2 +20 make_stool_south_2 -1 mill_south_2 -1 dealer_south_2 = 0
 mill_quota_south_2: +1 mill_south_2 <= 2500
 balance_chair_south_2: +1 make_chair_south_2 +1 stock_chair_south_1 -1 stock_chair_south_2 -1 send_chair_south_city_2
   -1 send_chair_south_coast_2 -1 send_chair_south_hills_2 = 0
 room_chair_south_2: +1 stock_chair_south_2 <= 80
 balance_table_south_2: +1 make_table_south_2 +1 stock_table_south_1 -1 stock_table_south_2 -1 send_table_south_city_2
   -1 send_table_south_coast_2 -1 send_table_south_hills_2 = 0
 room_table_south_2: +1 stock_table_south_2 <= 80
 balance_desk_south_2: +1 make_desk_south_2 +1 stock_desk_south_1 -1 stock_desk_south_2 -1 send_desk_south_city_2
   -1 send_desk_south_coast_2 -1 send_desk_south_hills_2 = 0
 room_desk_south_2: +1 stock_desk_south_2 <= 80
 balance_shelf_south_2: +1 make_shelf_south_2 +1 stock_shelf_south_1 -1 stock_shelf_south_2 -1 send_shelf_south_city_2
   -1 send_shelf_south_coast_2 -1 send_shelf_south_hills_2 = 0
 room_shelf_south_2: +1 stock_shelf_south_2 <= 80
 balance_bench_south_2: +1 make_bench_south_2 +1 stock_bench_south_1 -1 stock_bench_south_2 -1 send_bench_south_city_2
   -1 send_bench_south_coast_2 -1 send_bench_south_hills_2 = 0
 room_bench_south_2: +1 stock_bench_south_2 <= 80
 balance_stool_south_2: +1 make_stool_south_2 +1 stock_stool_south_1 -1 stock_stool_south_2 -1 send_stool_south_city_2
   -1 send_stool_south_coast_2 -1 send_stool_south_hills_2 = 0
 room_stool_south_2: +1 stock_stool_south_2 <= 80
 hours_east_2: +9 make_chair_east_2 +4 make_table_east_2 +2 make_desk_east_2 +9 make_shelf_east_2
   +9 make_bench_east_2 +7 make_stool_east_2 <= 1500
 minutes_east_2: +540 make_chair_east_2 +240 make_table_east_2 +120 make_desk_east_2 +540 make_shelf_east_2
   +540 make_bench_east_2 +420 make_stool_east_2 <= 100000
 wood_east_2: +12 make_chair_east_2 +14 make_table_east_2 +7 make_desk_east_2 +7 make_shelf_east_2
   +16 make_bench_east_2 +20 make_stool_east_2 -1 mill_east_2 -1 dealer_east_2 = 0
 mill_quota_east_2: +1 mill_east_2 <= 2500
 balance_chair_east_2: +1 make_chair_east_2 +1 stock_chair_east_1 -1 stock_chair_east_2 -1 send_chair_east_city_2
   -1 send_chair_east_coast_2 -1 send_chair_east_hills_2 = 0
 room_chair_east_2: +1 stock_chair_east_2 <= 80
 balance_table_east_2: +1 make_table_east_2 +1 stock_table_east_1 -1 stock_table_east_2 -1 send_table_east_city_2
   -1 send_table_east_coast_2 -1 send_table_east_hills_2 = 0
 room_table_east_2: +1 stock_table_east_2 <= 80
 balance_desk_east_2: +1 make_desk_east_2 +1 stock_desk_east_1 -1 stock_desk_east_2 -1 send_desk_east_city_2
   -1 send_desk_east_coast_2 -1 send_desk_east_hills_2 = 0
 room_desk_east_2: +1 stock_desk_east_2 <= 80
 balance_shelf_east_2: +1 make_shelf_east_2 +1 stock_shelf_east_1 -1 stock_shelf_east_2 -1 send_shelf_east_city_2
   -1 send_shelf_east_coast_2 -1 send_shelf_east_hills_2 = 0
 room_shelf_east_2: +1 stock_shelf_east_2 <= 80
 balance_bench_east_2: +1 make_bench_east_2 +1 stock_bench_east_1 -1 stock_bench_east_2 -1 send_bench_east_city_2
   -1 send_bench_east_coast_2 -1 send_bench_east_hills_2 = 0
 room_bench_east_2: +1 stock_bench_east_2 <= 80
 balance_stool_east_2: +1 make_stool_east_2 +1 stock_stool_east_1 -1 stock_stool_east_2 -1 send_stool_east_city_2
   -1 send_stool_east_coast_2 -1 send_stool_east_hills_2 = 0
 room_stool_east_2: +1 stock_stool_east_2 <= 80
 hours_west_2: +9 make_chair_west_2 +4 make_table_west_2 +2 make_desk_west_2 +9 make_shelf_west_2
   +9 make_bench_west_2 +7 make_stool_west_2 <= 1500
 minutes_west_2: +540 make_chair_west_2 +240 make_table_west_2 +120 make_desk_west_2 +540 make_shelf_west_2
   +540 make_bench_west_2 +420 make_stool_west_2 <= 100000
 wood_west_2: +12 make_chair_west_2 +14 make_table_west_2 +7 make_desk_west_2 +7 make_shelf_west_2
   +16 make_bench_west_2 +20 make_stool_west_2 -1 mill_west_2 -1 dealer_west_2 = 0
 mill_quota_west_2: +1 mill_west_2 <= 2500
 balance_chair_west_2: +1 make_chair_west_2 +1 stock_chair_west_1 -1 stock_chair_west_2 -1 send_chair_west_city_2
   -1 send_chair_west_coast_2 -1 send_chair_west_hills_2 = 0
 room_chair_west_2: +1 stock_chair_west_2 <= 80
 balance_table_west_2: +1 make_table_west_2 +1 stock_table_west_1 -1 stock_table_west_2 -1 send_table_west_city_2
   -1 send_table_west_coast_2 -1 send_table_west_hills_2 = 0
 room_table_west_2: +1 stock_table_west_2 <= 80
 balance_desk_west_2: +1 make_desk_west_2 +1 stock_desk_west_1 -1 stock_desk_west_2 -1 send_desk_west_city_2
   -1 send_desk_west_coast_2 -1 send_desk_west_hills_2 = 0
 room_desk_west_2: +1 stock_desk_west_2 <= 80
 balance_shelf_west_2: +1 make_shelf_west_2 +1 stock_shelf_west_1 -1 stock_shelf_west_2 -1 send_shelf_west_city_2
   -1 send_shelf_west_coast_2 -1 send_shelf_west_hills_2 = 0
 room_shelf_west_2: +1 stock_shelf_west_2 <= 80
 balance_bench_west_2: +1 make_bench_west_2 +1 stock_bench_west_1 -1 stock_bench_west_2 -1 send_bench_west_city_2
   -1 send_bench_west_coast_2 -1 send_bench_west_hills_2 = 0
 room_bench_west_2: +1 stock_bench_west_2 <= 80
 balance_stool_west_2: +1 make_stool_west_2 +1 stock_stool_west_1 -1 stock_stool_west_2 -1 send_stool_west_city_2
   -1 send_stool_west_coast_2 -1 send_stool_west_hills_2 = 0
 room_stool_west_2: +1 stock_stool_west_2 <= 80
 arrival_chair_city_2: +1 send_chair_north_city_2 +1 send_chair_south_city_2 +1 send_chair_east_city_2 +1 send_chair_west_city_2
   -1 arrive_chair_city_2 = 0
 breakage_chair_city_2: +0.98 arrive_chair_city_2 -1 sell_chair_city_2 = 0
 demand_chair_city_2: +1 sell_chair_city_2 <= 66
 arrival_table_city_2: +1 send_table_north_city_2 +1 send_table_south_city_2 +1 send_table_east_city_2 +1 send_table_west_city_2
   -1 arrive_table_city_2 = 0
 breakage_table_city_2: +0.98 arrive_table_city_2 -1 sell_table_city_2 = 0
 demand_table_city_2: +1 sell_table_city_2 <= 23
 arrival_desk_city_2: +1 send_desk_north_city_2 +1 send_desk_south_city_2 +1 send_desk_east_city_2 +1 send_desk_west_city_2
   -1 arrive_desk_city_2 = 0
 breakage_desk_city_2: +0.98 arrive_desk_city_2 -1 sell_desk_city_2 = 0
 demand_desk_city_2: +1 sell_desk_city_2 <= 102
 arrival_shelf_city_2: +1 send_shelf_north_city_2 +1 send_shelf_south_city_2 +1 send_shelf_east_city_2 +1 send_shelf_west_city_2
   -1 arrive_shelf_city_2 = 0
 breakage_shelf_city_2: +0.98 arrive_shelf_city_2 -1 sell_shelf_city_2 = 0
 demand_shelf_city_2: +1 sell_shelf_city_2 <= 42
 arrival_bench_city_2: +1 send_bench_north_city_2 +1 send_bench_south_city_2 +1 send_bench_east_city_2 +1 send_bench_west_city_2
   -1 arrive_bench_city_2 = 0
 breakage_bench_city_2: +0.98 arrive_bench_city_2 -1 sell_bench_city_2 = 0
 demand_bench_city_2: +1 sell_bench_city_2 <= 49
 arrival_stool_city_2: +1 send_stool_north_city_2 +1 send_stool_south_city_2 +1 send_stool_east_city_2 +1 send_stool_west_city_2
   -1 arrive_stool_city_2 = 0
 breakage_stool_city_2: +0.98 arrive_stool_city_2 -1 sell_stool_city_2 = 0
 demand_stool_city_2: +1 sell_stool_city_2 <= 36
 arrival_chair_coast_2: +1 send_chair_north_coast_2 +1 send_chair_south_coast_2 +1 send_chair_east_coast_2 +1 send_chair_west_coast_2
   -1 arrive_chair_coast_2 = 0
 breakage_chair_coast_2: +0.98 arrive_chair_coast_2 -1 sell_chair_coast_2 = 0
 demand_chair_coast_2: +1 sell_chair_coast_2 <= 66
 arrival_table_coast_2: +1 send_table_north_coast_2 +1 send_table_south_coast_2 +1 send_table_east_coast_2 +1 send_table_west_coast_2
   -1 arrive_table_coast_2 = 0
 breakage_table_coast_2: +0.98 arrive_table_coast_2 -1 sell_table_coast_2 = 0
 demand_table_coast_2: +1 sell_table_coast_2 <= 86
 arrival_desk_coast_2: +1 send_desk_north_coast_2 +1 send_desk_south_coast_2 +1 send_desk_east_coast_2 +1 send_desk_west_coast_2
   -1 arrive_desk_coast_2 = 0
 breakage_desk_coast_2: +0.98 arrive_desk_coast_2 -1 sell_desk_coast_2 = 0
 demand_desk_coast_2: +1 sell_desk_coast_2 <= 94
 arrival_shelf_coast_2: +1 send_shelf_north_coast_2 +1 send_shelf_south_coast_2 +1 send_shelf_east_coast_2 +1 send_shelf_west_coast_2
   -1 arrive_shelf_coast_2 = 0
 breakage_shelf_coast_2: +0.98 arrive_shelf_coast_2 -1 sell_shelf_coast_2 = 0
 demand_shelf_coast_2: +1 sell_shelf_coast_2 <= 106
 arrival_bench_coast_2: +1 send_bench_north_coast_2 +1 send_bench_south_coast_2 +1 send_bench_east_coast_2 +1 send_bench_west_coast_2
   -1 arrive_bench_coast_2 = 0
 breakage_bench_coast_2: +0.98 arrive_bench_coast_2 -1 sell_bench_coast_2 = 0
 demand_bench_coast_2: +1 sell_bench_coast_2 <= 55
 arrival_stool_coast_2: +1 send_stool_north_coast_2 +1 send_stool_south_coast_2 +1 send_stool_east_coast_2 +1 send_stool_west_coast_2
   -1 arrive_stool_coast_2 = 0
 breakage_stool_coast_2: +0.98 arrive_stool_coast_2 -1 sell_stool_coast_2 = 0
 demand_stool_coast_2: +1 sell_stool_coast_2 <= 39
 arrival_chair_hills_2: +1 send_chair_north_hills_2 +1 send_chair_south_hills_2 +1 send_chair_east_hills_2 +1 send_chair_west_hills_2
   -1 arrive_chair_hills_2 = 0
 breakage_chair_hills_2: +0.98 arrive_chair_hills_2 -1 sell_chair_hills_2 = 0
 demand_chair_hills_2: +1 sell_chair_hills_2 <= 102
 arrival_table_hills_2: +1 send_table_north_hills_2 +1 send_table_south_hills_2 +1 send_table_east_hills_2 +1 send_table_west_hills_2
   -1 arrive_table_hills_2 = 0
 breakage_table_hills_2: +0.98 arrive_table_hills_2 -1 sell_table_hills_2 = 0
 demand_table_hills_2: +1 sell_table_hills_2 <= 107
 arrival_desk_hills_2: +1 send_desk_north_hills_2 +1 send_desk_south_hills_2 +1 send_desk_east_hills_2 +1 send_desk_west_hills_2
   -1 arrive_desk_hills_2 = 0
 breakage_desk_hills_2: +0.98 arrive_desk_hills_2 -1 sell_desk_hills_2 = 0
 demand_desk_hills_2: +1 sell_desk_hills_2 <= 78
 arrival_shelf_hills_2: +1 send_shelf_north_hills_2 +1 send_shelf_south_hills_2 +1 send_shelf_east_hills_2 +1 send_shelf_west_hills_2
   -1 arrive_shelf_hills_2 = 0
 breakage_shelf_hills_2: +0.98 arrive_shelf_hills_2 -1 sell_shelf_hills_2 = 0
 demand_shelf_hills_2: +1 sell_shelf_hills_2 <= 29
 arrival_bench_hills_2: +1 send_bench_north_hills_2 +1 send_bench_south_hills_2 +1 send_bench_east_hills_2 +1 send_bench_west_hills_2
   -1 arrive_bench_hills_2 = 0
 breakage_bench_hills_2: +0.98 arrive_bench_hills_2 -1 sell_bench_hills_2 = 0
 demand_bench_hills_2: +1 sell_bench_hills_2 <= 76
 arrival_stool_hills_2: +1 send_stool_north_hills_2 +1 send_stool_south_hills_2 +1 send_stool_east_hills_2 +1 send_stool_west_hills_2
   -1 arrive_stool_hills_2 = 0
 breakage_stool_hills_2: +0.98 arrive_stool_hills_2 -1 sell_stool_hills_2 = 0
 demand_stool_hills_2: +1 sell_stool_hills_2 <= 89
 accounts_3: -1 profit_3 +174 sell_chair_city_3 +177 sell_chair_coast_3 +175 sell_chair_hills_3
   +125 sell_table_city_3 +143 sell_table_coast_3 +126 sell_table_hills_3 +87 sell_desk_city_3
   +78 sell_desk_coast_3 +80 sell_desk_hills_3 +172 sell_shelf_city_3 +164 sell_shelf_coast_3
   +161 sell_shelf_hills_3 +209 sell_bench_city_3 +192 sell_bench_coast_3 +188 sell_bench_hills_3
   +178 sell_stool_city_3 +185 sell_stool_coast_3 +198 sell_stool_hills_3 -2 mill_north_3
   -3 dealer_north_3 -61 make_chair_north_3 -1.5 stock_chair_north_3 -4 send_chair_north_city_3
   -10 send_chair_north_coast_3 -9 send_chair_north_hills_3 -39 make_table_north_3 -1.5 stock_table_north_3
   -4 send_table_north_city_3 -10 send_table_north_coast_3 -9 send_table_north_hills_3 -18 make_desk_north_3
   -1.5 stock_desk_north_3 -4 send_desk_north_city_3 -10 send_desk_north_coast_3 -9 send_desk_north_hills_3
   -65 make_shelf_north_3 -1.5 stock_shelf_north_3 -4 send_shelf_north_city_3 -10 send_shelf_north_coast_3
   -9 send_shelf_north_hills_3 -67 make_bench_north_3 -1.5 stock_bench_north_3 -4 send_bench_north_city_3
   -10 send_bench_north_coast_3 -9 send_bench_north_hills_3 -56 make_stool_north_3 -1.5 stock_stool_north_3
   -4 send_stool_north_city_3 -10 send_stool_north_coast_3 -9 send_stool_north_hills_3 -2 mill_south_3
   -3 dealer_south_3 -61 make_chair_south_3 -1.5 stock_chair_south_3 -13 send_chair_south_city_3
   -13 send_chair_south_coast_3 -4 send_chair_south_hills_3 -36 make_table_south_3 -1.5 stock_table_south_3
   -13 send_table_south_city_3 -13 send_table_south_coast_3 -4 send_table_south_hills_3 -20 make_desk_south_3
   -1.5 stock_desk_south_3 -13 send_desk_south_city_3 -13 send_desk_south_coast_3 -4 send_desk_south_hills_3
   -62 make_shelf_south_3 -1.5 stock_shelf_south_3 -13 send_shelf_south_city_3 -13 send_shelf_south_coast_3
   -4 send_shelf_south_hills_3 -62 make_bench_south_3 -1.5 stock_bench_south_3 -13 send_bench_south_city_3
   -13 send_bench_south_coast_3 -4 send_bench_south_hills_3 -57 make_stool_south_3 -1.5 stock_stool_south_3
   -13 send_stool_south_city_3 -13 send_stool_south_coast_3 -4 send_stool_south_hills_3 -2 mill_east_3
   -3 dealer_east_3 -63 make_chair_east_3 -1.5 stock_chair_east_3 -5 send_chair_east_city_3
   -6 send_chair_east_coast_3 -3 send_chair_east_hills_3 -32 make_table_east_3 -1.5 stock_table_east_3
   -5 send_table_east_city_3 -6 send_table_east_coast_3 -3 send_table_east_hills_3 -16 make_desk_east_3
   -1.5 stock_desk_east_3 -5 send_desk_east_city_3 -6 send_desk_east_coast_3 -3 send_desk_east_hills_3
   -56 make_shelf_east_3 -1.5 stock_shelf_east_3 -5 send_shelf_east_city_3 -6 send_shelf_east_coast_3
   -3 send_shelf_east_hills_3 -63 make_bench_east_3 -1.5 stock_bench_east_3 -5 send_bench_east_city_3
   -6 send_bench_east_coast_3 -3 send_bench_east_hills_3 -55 make_stool_east_3 -1.5 stock_stool_east_3
   -5 send_stool_east_city_3 -6 send_stool_east_coast_3 -3 send_stool_east_hills_3 -2 mill_west_3
   -3 dealer_west_3 -57 make_chair_west_3 -1.5 stock_chair_west_3 -5 send_chair_west_city_3
   -10 send_chair_west_coast_3 -4 send_chair_west_hills_3 -29 make_table_west_3 -1.5 stock_table_west_3
   -5 send_table_west_city_3 -10 send_table_west_coast_3 -4 send_table_west_hills_3 -21 make_desk_west_3
   -1.5 stock_desk_west_3 -5 send_desk_west_city_3 -10 send_desk_west_coast_3 -4 send_desk_west_hills_3
   -68 make_shelf_west_3 -1.5 stock_shelf_west_3 -5 send_shelf_west_city_3 -10 send_shelf_west_coast_3
   -4 send_shelf_west_hills_3 -63 make_bench_west_3 -1.5 stock_bench_west_3 -5 send_bench_west_city_3
   -10 send_bench_west_coast_3 -4 send_bench_west_hills_3 -52 make_stool_west_3 -1.5 stock_stool_west_3
   -5 send_stool_west_city_3 -10 send_stool_west_coast_3 -4 send_stool_west_hills_3 = 0
 hours_north_3: +9 make_chair_north_3 +4 make_table_north_3 +2 make_desk_north_3 +9 make_shelf_north_3
   +9 make_bench_north_3 +7 make_stool_north_3 <= 1500
 minutes_north_3: +540 make_chair_north_3 +240 make_table_north_3 +120 make_desk_north_3 +540 make_shelf_north_3
   +540 make_bench_north_3 +420 make_stool_north_3 <= 100000
 wood_north_3: +12 make_chair_north_3 +14 make_table_north_3 +7 make_desk_north_3 +7 make_shelf_north_3
   +16 make_bench_north_3 +20 make_stool_north_3 -1 mill_north_3 -1 dealer_north_3 = 0
 mill_quota_north_3: +1 mill_north_3 <= 2500
 balance_chair_north_3: +1 make_chair_north_3 +1 stock_chair_north_2 -1 stock_chair_north_3 -1 send_chair_north_city_3
   -1 send_chair_north_coast_3 -1 send_chair_north_hills_3 = 0
 room_chair_north_3: +1 stock_chair_north_3 <= 80
 balance_table_north_3: +1 make_table_north_3 +1 stock_table_north_2 -1 stock_table_north_3 -1 send_table_north_city_3
   -1 send_table_north_coast_3 -1 send_table_north_hills_3 = 0
 room_table_north_3: +1 stock_table_north_3 <= 80
 balance_desk_north_3: +1 make_desk_north_3 +1 stock_desk_north_2 -1 stock_desk_north_3 -1 send_desk_north_city_3
   -1 send_desk_north_coast_3 -1 send_desk_north_hills_3 = 0
 room_desk_north_3: +1 stock_desk_north_3 <= 80
 balance_shelf_north_3: +1 make_shelf_north_3 +1 stock_shelf_north_2 -1 stock_shelf_north_3 -1 send_shelf_north_city_3
   -1 send_shelf_north_coast_3 -1 send_shelf_north_hills_3 = 0
 room_shelf_north_3: +1 stock_shelf_north_3 <= 80
 balance_bench_north_3: +1 make_bench_north_3 +1 stock_bench_north_2 -1 stock_bench_north_3 -1 send_bench_north_city_3
   -1 send_bench_north_coast_3 -1 send_bench_north_hills_3 = 0
 room_bench_north_3: +1 stock_bench_north_3 <= 80
 balance_stool_north_3: +1 make_stool_north_3 +1 stock_stool_north_2 -1 stock_stool_north_3 -1 send_stool_north_city_3
   -1 send_stool_north_coast_3 -1 send_stool_north_hills_3 = 0
 room_stool_north_3: +1 stock_stool_north_3 <= 80
 hours_south_3: +9 make_chair_south_3 +4 make_table_south_3 +2 make_desk_south_3 +9 make_shelf_south_3
   +9 make_bench_south_3 +7 make_stool_south_3 <= 1500
 minutes_south_3: +540 make_chair_south_3 +240 make_table_south_3 +120 make_desk_south_3 +540 make_shelf_south_3
   +540 make_bench_south_3 +420 make_stool_south_3 <= 100000
 wood_south_3: +12 make_chair_south_3 +14 make_table_south_3 +7 make_desk_south_3 +7 make_shelf_south_3
   +16 make_bench_south_3 +20 make_stool_south_3 -1 mill_south_3 -1 dealer_south_3 = 0
 mill_quota_south_3: +1 mill_south_3 <= 2500
 balance_chair_south_3: +1 make_chair_south_3 +1 stock_chair_south_2 -1 stock_chair_south_3 -1 send_chair_south_city_3
   -1 send_chair_south_coast_3 -1 send_chair_south_hills_3 = 0
 room_chair_south_3: +1 stock_chair_south_3 <= 80
 balance_table_south_3: +1 make_table_south_3 +1 stock_table_south_2 -1 stock_table_south_3 -1 send_table_south_city_3
   -1 send_table_south_coast_3 -1 send_table_south_hills_3 = 0
 room_table_south_3: +1 stock_table_south_3 <= 80
 balance_desk_south_3: +1 make_desk_south_3 +1 stock_desk_south_2 -1 stock_desk_south_3 -1 send_desk_south_city_3
   -1 send_desk_south_coast_3 -1 send_desk_south_hills_3 = 0
 room_desk_south_3: +1 stock_desk_south_3 <= 80
 balance_shelf_south_3: +1 make_shelf_south_3 +1 stock_shelf_south_2 -1 stock_shelf_south_3 -1 send_shelf_south_city_3
   -1 send_shelf_south_coast_3 -1 send_shelf_south_hills_3 = 0
 room_shelf_south_3: +1 stock_shelf_south_3 <= 80
 balance_bench_south_3: +1 make_bench_south_3 +1 stock_bench_south_2 -1 stock_bench_south_3 -1 send_bench_south_city_3
   -1 send_bench_south_coast_3 -1 send_bench_south_hills_3 = 0
 room_bench_south_3: +1 stock_bench_south_3 <= 80
 balance_stool_south_3: +1 make_stool_south_3 +1 stock_stool_south_2 -1 stock_stool_south_3 -1 send_stool_south_city_3
   -1 send_stool_south_coast_3 -1 send_stool_south_hills_3 = 0
 room_stool_south_3: +1 stock_stool_south_3 <= 80
 hours_east_3: +9 make_chair_east_3 +4 make_table_east_3 +2 make_desk_east_3 +9 make_shelf_east_3
   +9 make_bench_east_3 +7 make_stool_east_3 <= 1500
 minutes_east_3: +540 make_chair_east_3 +240 make_table_east_3 +120 make_desk_east_3 +540 make_shelf_east_3
   +540 make_bench_east_3 +420 make_stool_east_3 <= 100000
 wood_east_3: +12 make_chair_east_3 +14 make_table_east_3 +7 make_desk_east_3 +7 make_shelf_east_3
   +16 make_bench_east_3 +20 make_stool_east_3 -1 mill_east_3 -1 dealer_east_3 = 0
 mill_quota_east_3: +1 mill_east_3 <= 2500
 balance_chair_east_3: +1 make_chair_east_3 +1 stock_chair_east_2 -1 stock_chair_east_3 -1 send_chair_east_city_3
   -1 send_chair_east_coast_3 -1 send_chair_east_hills_3 = 0
 room_chair_east_3: +1 stock_chair_east_3 <= 80
 balance_table_east_3: +1 make_table_east_3 +1 stock_table_east_2 -1 stock_table_east_3 -1 send_table_east_city_3
   -1 send_table_east_coast_3 -1 send_table_east_hills_3 = 0
 room_table_east_3: +1 stock_table_east_3 <= 80
 balance_desk_east_3: +1 make_desk_east_3 +1 stock_desk_east_2 -1 stock_desk_east_3 -1 send_desk_east_city_3
   -1 send_desk_east_coast_3 -1 send_desk_east_hills_3 = 0
 room_desk_east_3: +1 stock_desk_east_3 <= 80
 balance_shelf_east_3: +1 make_shelf_east_3 +1 stock_shelf_east_2 -1 stock_shelf_east_3 -1 send_shelf_east_city_3
   -1 send_shelf_east_coast_3 -1 send_shelf_east_hills_3 = 0
 room_shelf_east_3: +1 stock_shelf_east_3 <= 80
 balance_bench_east_3: +1 make_bench_east_3 +1 stock_bench_east_2 -1 stock_bench_east_3 -1 send_bench_east_city_3
   -1 send_bench_east_coast_3 -1 send_bench_east_hills_3 = 0
 room_bench_east_3: +1 stock_bench_east_3 <= 80
 balance_stool_east_3: +1 make_stool_east_3 +1 stock_stool_east_2 -1 stock_stool_east_3 -1 send_stool_east_city_3
   -1 send_stool_east_coast_3 -1 send_stool_east_hills_3 = 0
 room_stool_east_3: +1 stock_stool_east_3 <= 80
 hours_west_3: +9 make_chair_west_3 +4 make_table_west_3 +2 make_desk_west_3 +9 make_shelf_west_3
   +9 make_bench_west_3 +7 make_stool_west_3 <= 1500
 minutes_west_3: +540 make_chair_west_3 +240 make_table_west_3 +120 make_desk_west_3 +540 make_shelf_west_3
   +540 make_bench_west_3 +420 make_stool_west_3 <= 100000
 wood_west_3: +12 make_chair_west_3 +14 make_table_west_3 +7 make_desk_west_3 +7 make_shelf_west_3
   +16 make_bench_west_3 +20 make_stool_west_3 -1 mill_west_3 -1 dealer_west_3 = 0
 mill_quota_west_3: +1 mill_west_3 <= 2500
 balance_chair_west_3: +1 make_chair_west_3 +1 stock_chair_west_2 -1 stock_chair_west_3 -1 send_chair_west_city_3
   -1 send_chair_west_coast_3 -1 send_chair_west_hills_3 = 0
 room_chair_west_3: +1 stock_chair_west_3 <= 80
 balance_table_west_3: +1 make_table_west_3 +1 stock_table_west_2 -1 stock_table_west_3 -1 send_table_west_city_3
   -1 send_table_west_coast_3 -1 send_table_west_hills_3 = 0
 room_table_west_3: +1 stock_table_west_3 <= 80
 balance_desk_west_3: +1 make_desk_west_3 +1 stock_desk_west_2 -1 stock_desk_west_3 -1 send_desk_west_city_3
   -1 send_desk_west_coast_3 -1 send_desk_west_hills_3 = 0
 room_desk_west_3: +1 stock_desk_west_3 <= 80
 balance_shelf_west_3: +1 make_shelf_west_3 +1 stock_shelf_west_2 -1 stock_shelf_west_3 -1 send_shelf_west_city_3
   -1 send_shelf_west_coast_3 -1 send_shelf_west_hills_3 = 0
 room_shelf_west_3: +1 stock_shelf_west_3 <= 80
 balance_bench_west_3: +1 make_bench_west_3 +1 stock_bench_west_2 -1 stock_bench_west_3 -1 send_bench_west_city_3
   -1 send_bench_west_coast_3 -1 send_bench_west_hills_3 = 0
 room_bench_west_3: +1 stock_bench_west_3 <= 80
 balance_stool_west_3: +1 make_stool_west_3 +1 stock_stool_west_2 -1 stock_stool_west_3 -1 send_stool_west_city_3
   -1 send_stool_west_coast_3 -1 send_stool_west_hills_3 = 0
 room_stool_west_3: +1 stock_stool_west_3 <= 80
 arrival_chair_city_3: +1 send_chair_north_city_3 +1 send_chair_south_city_3 +1 send_chair_east_city_3 +1 send_chair_west_city_3
   -1 arrive_chair_city_3 = 0
 breakage_chair_city_3: +0.98 arrive_chair_city_3 -1 sell_chair_city_3 = 0
 demand_chair_city_3: +1 sell_chair_city_3 <= 27
 arrival_table_city_3: +1 send_table_north_city_3 +1 send_table_south_city_3 +1 send_table_east_city_3 +1 send_table_west_city_3
   -1 arrive_table_city_3 = 0
 breakage_table_city_3: +0.98 arrive_table_city_3 -1 sell_table_city_3 = 0
 demand_table_city_3: +1 sell_table_city_3 <= 33
 arrival_desk_city_3: +1 send_desk_north_city_3 +1 send_desk_south_city_3 +1 send_desk_east_city_3 +1 send_desk_west_city_3
   -1 arrive_desk_city_3 = 0
 breakage_desk_city_3: +0.98 arrive_desk_city_3 -1 sell_desk_city_3 = 0
 demand_desk_city_3: +1 sell_desk_city_3 <= 64
 arrival_shelf_city_3: +1 send_shelf_north_city_3 +1 send_shelf_south_city_3 +1 send_shelf_east_city_3 +1 send_shelf_west_city_3
   -1 arrive_shelf_city_3 = 0
 breakage_shelf_city_3: +0.98 arrive_shelf_city_3 -1 sell_shelf_city_3 = 0
 demand_shelf_city_3: +1 sell_shelf_city_3 <= 28
 arrival_bench_city_3: +1 send_bench_north_city_3 +1 send_bench_south_city_3 +1 send_bench_east_city_3 +1 send_bench_west_city_3
   -1 arrive_bench_city_3 = 0
 breakage_bench_city_3: +0.98 arrive_bench_city_3 -1 sell_bench_city_3 = 0
 demand_bench_city_3: +1 sell_bench_city_3 <= 95
 arrival_stool_city_3: +1 send_stool_north_city_3 +1 send_stool_south_city_3 +1 send_stool_east_city_3 +1 send_stool_west_city_3
   -1 arrive_stool_city_3 = 0
 breakage_stool_city_3: +0.98 arrive_stool_city_3 -1 sell_stool_city_3 = 0
 demand_stool_city_3: +1 sell_stool_city_3 <= 86
 arrival_chair_coast_3: +1 send_chair_north_coast_3 +1 send_chair_south_coast_3 +1 send_chair_east_coast_3 +1 send_chair_west_coast_3
   -1 arrive_chair_coast_3 = 0
 breakage_chair_coast_3: +0.98 arrive_chair_coast_3 -1 sell_chair_coast_3 = 0
 demand_chair_coast_3: +1 sell_chair_coast_3 <= 106
 arrival_table_coast_3: +1 send_table_north_coast_3 +1 send_table_south_coast_3 +1 send_table_east_coast_3 +1 send_table_west_coast_3
   -1 arrive_table_coast_3 = 0
 breakage_table_coast_3: +0.98 arrive_table_coast_3 -1 sell_table_coast_3 = 0
 demand_table_coast_3: +1 sell_table_coast_3 <= 56
 arrival_desk_coast_3: +1 send_desk_north_coast_3 +1 send_desk_south_coast_3 +1 send_desk_east_coast_3 +1 send_desk_west_coast_3
   -1 arrive_desk_coast_3 = 0
 breakage_desk_coast_3: +0.98 arrive_desk_coast_3 -1 sell_desk_coast_3 = 0
 demand_desk_coast_3: +1 sell_desk_coast_3 <= 52
 arrival_shelf_coast_3: +1 send_shelf_north_coast_3 +1 send_shelf_south_coast_3 +1 send_shelf_east_coast_3 +1 send_shelf_west_coast_3
   -1 arrive_shelf_coast_3 = 0
 breakage_shelf_coast_3: +0.98 arrive_shelf_coast_3 -1 sell_shelf_coast_3 = 0
 demand_shelf_coast_3: +1 sell_shelf_coast_3 <= 29
 arrival_bench_coast_3: +1 send_bench_north_coast_3 +1 send_bench_south_coast_3 +1 send_bench_east_coast_3 +1 send_bench_west_coast_3
   -1 arrive_bench_coast_3 = 0
 breakage_bench_coast_3: +0.98 arrive_bench_coast_3 -1 sell_bench_coast_3 = 0
 demand_bench_coast_3: +1 sell_bench_coast_3 <= 36
 arrival_stool_coast_3: +1 send_stool_north_coast_3 +1 send_stool_south_coast_3 +1 send_stool_east_coast_3 +1 send_stool_west_coast_3
   -1 arrive_stool_coast_3 = 0
 breakage_stool_coast_3: +0.98 arrive_stool_coast_3 -1 sell_stool_coast_3 = 0
 demand_stool_coast_3: +1 sell_stool_coast_3 <= 29
 arrival_chair_hills_3: +1 send_chair_north_hills_3 +1 send_chair_south_hills_3 +1 send_chair_east_hills_3 +1 send_chair_west_hills_3
   -1 arrive_chair_hills_3 = 0
 breakage_chair_hills_3: +0.98 arrive_chair_hills_3 -1 sell_chair_hills_3 = 0
 demand_chair_hills_3: +1 sell_chair_hills_3 <= 63
 arrival_table_hills_3: +1 send_table_north_hills_3 +1 send_table_south_hills_3 +1 send_table_east_hills_3 +1 send_table_west_hills_3
   -1 arrive_table_hills_3 = 0
 breakage_table_hills_3: +0.98 arrive_table_hills_3 -1 sell_table_hills_3 = 0
 demand_table_hills_3: +1 sell_table_hills_3 <= 28
 arrival_desk_hills_3: +1 send_desk_north_hills_3 +1 send_desk_south_hills_3 +1 send_desk_east_hills_3 +1 send_desk_west_hills_3
   -1 arrive_desk_hills_3 = 0
 breakage_desk_hills_3: +0.98 arrive_desk_hills_3 -1 sell_desk_hills_3 = 0
 demand_desk_hills_3: +1 sell_desk_hills_3 <= 21
 arrival_shelf_hills_3: +1 send_shelf_north_hills_3 +1 send_shelf_south_hills_3 +1 send_shelf_east_hills_3 +1 send_shelf_west_hills_3
   -1 arrive_shelf_hills_3 = 0
 breakage_shelf_hills_3: +0.98 arrive_shelf_hills_3 -1 sell_shelf_hills_3 = 0
 demand_shelf_hills_3: +1 sell_shelf_hills_3 <= 102
 arrival_bench_hills_3: +1 send_bench_north_hills_3 +1 send_bench_south_hills_3 +1 send_bench_east_hills_3 +1 send_bench_west_hills_3
   -1 arrive_bench_hills_3 = 0
 breakage_bench_hills_3: +0.98 arrive_bench_hills_3 -1 sell_bench_hills_3 = 0
 demand_bench_hills_3: +1 sell_bench_hills_3 <= 51
 arrival_stool_hills_3: +1 send_stool_north_hills_3 +1 send_stool_south_hills_3 +1 send_stool_east_hills_3 +1 send_stool_west_hills_3
   -1 arrive_stool_hills_3 = 0
 breakage_stool_hills_3: +0.98 arrive_stool_hills_3 -1 sell_stool_hills_3 = 0
 demand_stool_hills_3: +1 sell_stool_hills_3 <= 38
 accounts_4: -1 profit_4 +181 sell_chair_city_4 +193 sell_chair_coast_4 +177 sell_chair_hills_4
   +119 sell_table_city_4 +115 sell_table_coast_4 +132 sell_table_hills_4 +79 sell_desk_city_4
   +73 sell_desk_coast_4 +76 sell_desk_hills_4 +160 sell_shelf_city_4 +150 sell_shelf_coast_4
   +149 sell_shelf_hills_4 +204 sell_bench_city_4 +189 sell_bench_coast_4 +193 sell_bench_hills_4
   +185 sell_stool_city_4 +184 sell_stool_coast_4 +183 sell_stool_hills_4 -2 mill_north_4
   -3 dealer_north_4 -61 make_chair_north_4 -1.5 stock_chair_north_4 -4 send_chair_north_city_4
   -10 send_chair_north_coast_4 -9 send_chair_north_hills_4 -39 make_table_north_4 -1.5 stock_table_north_4
   -4 send_table_north_city_4 -10 send_table_north_coast_4 -9 send_table_north_hills_4 -18 make_desk_north_4
   -1.5 stock_desk_north_4 -4 send_desk_north_city_4 -10 send_desk_north_coast_4 -9 send_desk_north_hills_4
   -65 make_shelf_north_4 -1.5 stock_shelf_north_4 -4 send_shelf_north_city_4 -10 send_shelf_north_coast_4
   -9 send_shelf_north_hills_4 -67 make_bench_north_4 -1.5 stock_bench_north_4 -4 send_bench_north_city_4
   -10 send_bench_north_coast_4 -9 send_bench_north_hills_4 -56 make_stool_north_4 -1.5 stock_stool_north_4
   -4 send_stool_north_city_4 -10 send_stool_north_coast_4 -9 send_stool_north_hills_4 -2 mill_south_4
   -3 dealer_south_4 -61 make_chair_south_4 -1.5 stock_chair_south_4 -13 send_chair_south_city_4
   -13 send_chair_south_coast_4 -4 send_chair_south_hills_4 -36 make_table_south_4 -1.5 stock_table_south_4
   -13 send_table_south_city_4 -13 send_table_south_coast_4 -4 send_table_south_hills_4 -20 make_desk_south_4
   -1.5 stock_desk_south_4 -13 send_desk_south_city_4 -13 send_desk_south_coast_4 -4 send_desk_south_hills_4
   -62 make_shelf_south_4 -1.5 stock_shelf_south_4 -13 send_shelf_south_city_4 -13 send_shelf_south_coast_4
   -4 send_shelf_south_hills_4 -62 make_bench_south_4 -1.5 stock_bench_south_4 -13 send_bench_south_city_4
   -13 send_bench_south_coast_4 -4 send_bench_south_hills_4 -57 make_stool_south_4 -1.5 stock_stool_south_4
   -13 send_stool_south_city_4 -13 send_stool_south_coast_4 -4 send_stool_south_hills_4 -2 mill_east_4
   -3 dealer_east_4 -63 make_chair_east_4 -1.5 stock_chair_east_4 -5 send_chair_east_city_4
   -6 send_chair_east_coast_4 -3 send_chair_east_hills_4 -32 make_table_east_4 -1.5 stock_table_east_4
   -5 send_table_east_city_4 -6 send_table_east_coast_4 -3 send_table_east_hills_4 -16 make_desk_east_4
   -1.5 stock_desk_east_4 -5 send_desk_east_city_4 -6 send_desk_east_coast_4 -3 send_desk_east_hills_4
   -56 make_shelf_east_4 -1.5 stock_shelf_east_4 -5 send_shelf_east_city_4 -6 send_shelf_east_coast_4
   -3 send_shelf_east_hills_4 -63 make_bench_east_4 -1.5 stock_bench_east_4 -5 send_bench_east_city_4
   -6 send_bench_east_coast_4 -3 send_bench_east_hills_4 -55 make_stool_east_4 -1.5 stock_stool_east_4
   -5 send_stool_east_city_4 -6 send_stool_east_coast_4 -3 send_stool_east_hills_4 -2 mill_west_4
   -3 dealer_west_4 -57 make_chair_west_4 -1.5 stock_chair_west_4 -5 send_chair_west_city_4
   -10 send_chair_west_coast_4 -4 send_chair_west_hills_4 -29 make_table_west_4 -1.5 stock_table_west_4
   -5 send_table_west_city_4 -10 send_table_west_coast_4 -4 send_table_west_hills_4 -21 make_desk_west_4
   -1.5 stock_desk_west_4 -5 send_desk_west_city_4 -10 send_desk_west_coast_4 -4 send_desk_west_hills_4
   -68 make_shelf_west_4 -1.5 stock_shelf_west_4 -5 send_shelf_west_city_4 -10 send_shelf_west_coast_4
   -4 send_shelf_west_hills_4 -63 make_bench_west_4 -1.5 stock_bench_west_4 -5 send_bench_west_city_4
   -10 send_bench_west_coast_4 -4 send_bench_west_hills_4 -52 make_stool_west_4 -1.5 stock_stool_west_4
   -5 send_stool_west_city_4 -10 send_stool_west_coast_4 -4 send_stool_west_hills_4 = 0
 hours_north_4: +9 make_chair_north_4 +4 make_table_north_4 +2 make_desk_north_4 +9 make_shelf_north_4
   +9 make_bench_north_4 +7 make_stool_north_4 <= 1500
 minutes_north_4: +540 make_chair_north_4 +240 make_table_north_4 +120 make_desk_north_4 +540 make_shelf_north_4
   +540 make_bench_north_4 +420 make_stool_north_4 <= 100000
 wood_north_4: +12 make_chair_north_4 +14 make_table_north_4 +7 make_desk_north_4 +7 make_shelf_north_4
   +16 make_bench_north_4 +20 make_stool_north_4 -1 mill_north_4 -1 dealer_north_4 = 0
 mill_quota_north_4: +1 mill_north_4 <= 2500
 balance_chair_north_4: +1 make_chair_north_4 +1 stock_chair_north_3 -1 stock_chair_north_4 -1 send_chair_north_city_4
   -1 send_chair_north_coast_4 -1 send_chair_north_hills_4 = 0
 room_chair_north_4: +1 stock_chair_north_4 <= 80
 balance_table_north_4: +1 make_table_north_4 +1 stock_table_north_3 -1 stock_table_north_4 -1 send_table_north_city_4
   -1 send_table_north_coast_4 -1 send_table_north_hills_4 = 0
 room_table_north_4: +1 stock_table_north_4 <= 80
 balance_desk_north_4: +1 make_desk_north_4 +1 stock_desk_north_3 -1 stock_desk_north_4 -1 send_desk_north_city_4
   -1 send_desk_north_coast_4 -1 send_desk_north_hills_4 = 0
 room_desk_north_4: +1 stock_desk_north_4 <= 80
 balance_shelf_north_4: +1 make_shelf_north_4 +1 stock_shelf_north_3 -1 stock_shelf_north_4 -1 send_shelf_north_city_4
   -1 send_shelf_north_coast_4 -1 send_shelf_north_hills_4 = 0
 room_shelf_north_4: +1 stock_shelf_north_4 <= 80
 balance_bench_north_4: +1 make_bench_north_4 +1 stock_bench_north_3 -1 stock_bench_north_4 -1 send_bench_north_city_4
   -1 send_bench_north_coast_4 -1 send_bench_north_hills_4 = 0
 room_bench_north_4: +1 stock_bench_north_4 <= 80
 balance_stool_north_4: +1 make_stool_north_4 +1 stock_stool_north_3 -1 stock_stool_north_4 -1 send_stool_north_city_4
   -1 send_stool_north_coast_4 -1 send_stool_north_hills_4 = 0
 room_stool_north_4: +1 stock_stool_north_4 <= 80
 hours_south_4: +9 make_chair_south_4 +4 make_table_south_4 +2 make_desk_south_4 +9 make_shelf_south_4
   +9 make_bench_south_4 +7 make_stool_south_4 <= 1500
 minutes_south_4: +540 make_chair_south_4 +240 make_table_south_4 +120 make_desk_south_4 +540 make_shelf_south_4
   +540 make_bench_south_4 +420 make_stool_south_4 <= 100000
 wood_south_4: +12 make_chair_south_4 +14 make_table_south_4 +7 make_desk_south_4 +7 make_shelf_south_4
   +16 make_bench_south_4 +20 make_stool_south_4 -1 mill_south_4 -1 dealer_south_4 = 0
 mill_quota_south_4: +1 mill_south_4 <= 2500
 balance_chair_south_4: +1 make_chair_south_4 +1 stock_chair_south_3 -1 stock_chair_south_4 -1 send_chair_south_city_4
   -1 send_chair_south_coast_4 -1 send_chair_south_hills_4 = 0
 room_chair_south_4: +1 stock_chair_south_4 <= 80
 balance_table_south_4: +1 make_table_south_4 +1 stock_table_south_3 -1 stock_table_south_4 -1 send_table_south_city_4
   -1 send_table_south_coast_4 -1 send_table_south_hills_4 = 0
 room_table_south_4: +1 stock_table_south_4 <= 80
 balance_desk_south_4: +1 make_desk_south_4 +1 stock_desk_south_3 -1 stock_desk_south_4 -1 send_desk_south_city_4
   -1 send_desk_south_coast_4 -1 send_desk_south_hills_4 = 0
 room_desk_south_4: +1 stock_desk_south_4 <= 80
 balance_shelf_south_4: +1 make_shelf_south_4 +1 stock_shelf_south_3 -1 stock_shelf_south_4 -1 send_shelf_south_city_4
   -1 send_shelf_south_coast_4 -1 send_shelf_south_hills_4 = 0
 room_shelf_south_4: +1 stock_shelf_south_4 <= 80
 balance_bench_south_4: +1 make_bench_south_4 +1 stock_bench_south_3 -1 stock_bench_south_4 -1 send_bench_south_city_4
   -1 send_bench_south_coast_4 -1 send_bench_south_hills_4 = 0
 room_bench_south_4: +1 stock_bench_south_4 <= 80
 balance_stool_south_4: +1 make_stool_south_4 +1 stock_stool_south_3 -1 stock_stool_south_4 -1 send_stool_south_city_4
   -1 send_stool_south_coast_4 -1 send_stool_south_hills_4 = 0
 room_stool_south_4: +1 stock_stool_south_4 <= 80
 hours_east_4: +9 make_chair_east_4 +4 make_table_east_4 +2 make_desk_east_4 +9 make_shelf_east_4
   +9 make_bench_east_4 +7 make_stool_east_4 <= 1500
 minutes_east_4: +540 make_chair_east_4 +240 make_table_east_4 +120 make_desk_east_4 +540 make_shelf_east_4
   +540 make_bench_east_4 +420 make_stool_east_4 <= 100000
 wood_east_4: +12 make_chair_east_4 +14 make_table_east_4 +7 make_desk_east_4 +7 make_shelf_east_4
   +16 make_bench_east_4 +20 make_stool_east_4 -1 mill_east_4 -1 dealer_east_4 = 0
 mill_quota_east_4: +1 mill_east_4 <= 2500
 balance_chair_east_4: +1 make_chair_east_4 +1 stock_chair_east_3 -1 stock_chair_east_4 -1 send_chair_east_city_4
   -1 send_chair_east_coast_4 -1 send_chair_east_hills_4 = 0
 room_chair_east_4: +1 stock_chair_east_4 <= 80
 balance_table_east_4: +1 make_table_east_4 +1 stock_table_east_3 -1 stock_table_east_4 -1 send_table_east_city_4
   -1 send_table_east_coast_4 -1 send_table_east_hills_4 = 0
 room_table_east_4: +1 stock_table_east_4 <= 80
 balance_desk_east_4: +1 make_desk_east_4 +1 stock_desk_east_3 -1 stock_desk_east_4 -1 send_desk_east_city_4
   -1 send_desk_east_coast_4 -1 send_desk_east_hills_4 = 0
 room_desk_east_4: +1 stock_desk_east_4 <= 80
 balance_shelf_east_4: +1 make_shelf_east_4 +1 stock_shelf_east_3 -1 stock_shelf_east_4 -1 send_shelf_east_city_4
   -1 send_shelf_east_coast_4 -1 send_shelf_east_hills_4 = 0
 room_shelf_east_4: +1 stock_shelf_east_4 <= 80
 balance_bench_east_4: +1 make_bench_east_4 +1 stock_bench_east_3 -1 stock_bench_east_4 -1 send_bench_east_city_4
   -1 send_bench_east_coast_4 -1 send_bench_east_hills_4 = 0
 room_bench_east_4: +1 stock_bench_east_4 <= 80
 balance_stool_east_4: +1 make_stool_east_4 +1 stock_stool_east_3 -1 stock_stool_east_4 -1 send_stool_east_city_4
   -1 send_stool_east_coast_4 -1 send_stool_east_hills_4 = 0
 room_stool_east_4: +1 stock_stool_east_4 <= 80
 hours_west_4: +9 make_chair_west_4 +4 make_table_west_4 +2 make_desk_west_4 +9 make_shelf_west_4
   +9 make_bench_west_4 +7 make_stool_west_4 <= 1500
 minutes_west_4: +540 make_chair_west_4 +240 make_table_west_4 +120 make_desk_west_4 +540 make_shelf_west_4
   +540 make_bench_west_4 +420 make_stool_west_4 <= 100000
 wood_west_4: +12 make_chair_west_4 +14 make_table_west_4 +7 make_desk_west_4 +7 make_shelf_west_4
   +16 make_bench_west_4 +20 make_stool_west_4 -1 mill_west_4 -1 dealer_west_4 = 0
 mill_quota_west_4: +1 mill_west_4 <= 2500
 balance_chair_west_4: +1 make_chair_west_4 +1 stock_chair_west_3 -1 stock_chair_west_4 -1 send_chair_west_city_4
   -1 send_chair_west_coast_4 -1 send_chair_west_hills_4 = 0
 room_chair_west_4: +1 stock_chair_west_4 <= 80
 balance_table_west_4: +1 make_table_west_4 +1 stock_table_west_3 -1 stock_table_west_4 -1 send_table_west_city_4
   -1 send_table_west_coast_4 -1 send_table_west_hills_4 = 0
 room_table_west_4: +1 stock_table_west_4 <= 80
 balance_desk_west_4: +1 make_desk_west_4 +1 stock_desk_west_3 -1 stock_desk_west_4 -1 send_desk_west_city_4
   -1 send_desk_west_coast_4 -1 send_desk_west_hills_4 = 0
 room_desk_west_4: +1 stock_desk_west_4 <= 80
 balance_shelf_west_4: +1 make_shelf_west_4 +1 stock_shelf_west_3 -1 stock_shelf_west_4 -1 send_shelf_west_city_4
   -1 send_shelf_west_coast_4 -1 send_shelf_west_hills_4 = 0
 room_shelf_west_4: +1 stock_shelf_west_4 <= 80
 balance_bench_west_4: +1 make_bench_west_4 +1 stock_bench_west_3 -1 stock_bench_west_4 -1 send_bench_west_city_4
   -1 send_bench_west_coast_4 -1 send_bench_west_hills_4 = 0
 room_bench_west_4: +1 stock_bench_west_4 <= 80
 balance_stool_west_4: +1 make_stool_west_4 +1 stock_stool_west_3 -1 stock_stool_west_4 -1 send_stool_west_city_4
   -1 send_stool_west_coast_4 -1 send_stool_west_hills_4 = 0
 room_stool_west_4: +1 stock_stool_west_4 <= 80
 arrival_chair_city_4: +1 send_chair_north_city_4 +1 send_chair_south_city_4 +1 send_chair_east_city_4 +1 send_chair_west_city_4
   -1 arrive_chair_city_4 = 0
 breakage_chair_city_4: +0.98 arrive_chair_city_4 -1 sell_chair_city_4 = 0
 demand_chair_city_4: +1 sell_chair_city_4 <= 55
 arrival_table_city_4: +1 send_table_north_city_4 +1 send_table_south_city_4 +1 send_table_east_city_4 +1 send_table_west_city_4
   -1 arrive_table_city_4 = 0
 breakage_table_city_4: +0.98 arrive_table_city_4 -1 sell_table_city_4 = 0
 demand_table_city_4: +1 sell_table_city_4 <= 58
 arrival_desk_city_4: +1 send_desk_north_city_4 +1 send_desk_south_city_4 +1 send_desk_east_city_4 +1 send_desk_west_city_4
   -1 arrive_desk_city_4 = 0
 breakage_desk_city_4: +0.98 arrive_desk_city_4 -1 sell_desk_city_4 = 0
 demand_desk_city_4: +1 sell_desk_city_4 <= 38
 arrival_shelf_city_4: +1 send_shelf_north_city_4 +1 send_shelf_south_city_4 +1 send_shelf_east_city_4 +1 send_shelf_west_city_4
   -1 arrive_shelf_city_4 = 0
 breakage_shelf_city_4: +0.98 arrive_shelf_city_4 -1 sell_shelf_city_4 = 0
 demand_shelf_city_4: +1 sell_shelf_city_4 <= 62
 arrival_bench_city_4: +1 send_bench_north_city_4 +1 send_bench_south_city_4 +1 send_bench_east_city_4 +1 send_bench_west_city_4
   -1 arrive_bench_city_4 = 0
 breakage_bench_city_4: +0.98 arrive_bench_city_4 -1 sell_bench_city_4 = 0
 demand_bench_city_4: +1 sell_bench_city_4 <= 98
 arrival_stool_city_4: +1 send_stool_north_city_4 +1 send_stool_south_city_4 +1 send_stool_east_city_4 +1 send_stool_west_city_4
   -1 arrive_stool_city_4 = 0
 breakage_stool_city_4: +0.98 arrive_stool_city_4 -1 sell_stool_city_4 = 0
 demand_stool_city_4: +1 sell_stool_city_4 <= 48
 arrival_chair_coast_4: +1 send_chair_north_coast_4 +1 send_chair_south_coast_4 +1 send_chair_east_coast_4 +1 send_chair_west_coast_4
   -1 arrive_chair_coast_4 = 0
 breakage_chair_coast_4: +0.98 arrive_chair_coast_4 -1 sell_chair_coast_4 = 0
 demand_chair_coast_4: +1 sell_chair_coast_4 <= 97
 arrival_table_coast_4: +1 send_table_north_coast_4 +1 send_table_south_coast_4 +1 send_table_east_coast_4 +1 send_table_west_coast_4
   -1 arrive_table_coast_4 = 0
 breakage_table_coast_4: +0.98 arrive_table_coast_4 -1 sell_table_coast_4 = 0
 demand_table_coast_4: +1 sell_table_coast_4 <= 31
 arrival_desk_coast_4: +1 send_desk_north_coast_4 +1 send_desk_south_coast_4 +1 send_desk_east_coast_4 +1 send_desk_west_coast_4
   -1 arrive_desk_coast_4 = 0
 breakage_desk_coast_4: +0.98 arrive_desk_coast_4 -1 sell_desk_coast_4 = 0
 demand_desk_coast_4: +1 sell_desk_coast_4 <= 79
 arrival_shelf_coast_4: +1 send_shelf_north_coast_4 +1 send_shelf_south_coast_4 +1 send_shelf_east_coast_4 +1 send_shelf_west_coast_4
   -1 arrive_shelf_coast_4 = 0
 breakage_shelf_coast_4: +0.98 arrive_shelf_coast_4 -1 sell_shelf_coast_4 = 0
 demand_shelf_coast_4: +1 sell_shelf_coast_4 <= 95
 arrival_bench_coast_4: +1 send_bench_north_coast_4 +1 send_bench_south_coast_4 +1 send_bench_east_coast_4 +1 send_bench_west_coast_4
   -1 arrive_bench_coast_4 = 0
 breakage_bench_coast_4: +0.98 arrive_bench_coast_4 -1 sell_bench_coast_4 = 0
 demand_bench_coast_4: +1 sell_bench_coast_4 <= 95
 arrival_stool_coast_4: +1 send_stool_north_coast_4 +1 send_stool_south_coast_4 +1 send_stool_east_coast_4 +1 send_stool_west_coast_4
   -1 arrive_stool_coast_4 = 0
 breakage_stool_coast_4: +0.98 arrive_stool_coast_4 -1 sell_stool_coast_4 = 0
 demand_stool_coast_4: +1 sell_stool_coast_4 <= 55
 arrival_chair_hills_4: +1 send_chair_north_hills_4 +1 send_chair_south_hills_4 +1 send_chair_east_hills_4 +1 send_chair_west_hills_4
   -1 arrive_chair_hills_4 = 0
 breakage_chair_hills_4: +0.98 arrive_chair_hills_4 -1 sell_chair_hills_4 = 0
 demand_chair_hills_4: +1 sell_chair_hills_4 <= 59
 arrival_table_hills_4: +1 send_table_north_hills_4 +1 send_table_south_hills_4 +1 send_table_east_hills_4 +1 send_table_west_hills_4
   -1 arrive_table_hills_4 = 0
 breakage_table_hills_4: +0.98 arrive_table_hills_4 -1 sell_table_hills_4 = 0
 demand_table_hills_4: +1 sell_table_hills_4 <= 24
 arrival_desk_hills_4: +1 send_desk_north_hills_4 +1 send_desk_south_hills_4 +1 send_desk_east_hills_4 +1 send_desk_west_hills_4
   -1 arrive_desk_hills_4 = 0
 breakage_desk_hills_4: +0.98 arrive_desk_hills_4 -1 sell_desk_hills_4 = 0
 demand_desk_hills_4: +1 sell_desk_hills_4 <= 102
 arrival_shelf_hills_4: +1 send_shelf_north_hills_4 +1 send_shelf_south_hills_4 +1 send_shelf_east_hills_4 +1 send_shelf_west_hills_4
   -1 arrive_shelf_hills_4 = 0
 breakage_shelf_hills_4: +0.98 arrive_shelf_hills_4 -1 sell_shelf_hills_4 = 0
 demand_shelf_hills_4: +1 sell_shelf_hills_4 <= 65
 arrival_bench_hills_4: +1 send_bench_north_hills_4 +1 send_bench_south_hills_4 +1 send_bench_east_hills_4 +1 send_bench_west_hills_4
   -1 arrive_bench_hills_4 = 0
 breakage_bench_hills_4: +0.98 arrive_bench_hills_4 -1 sell_bench_hills_4 = 0
 demand_bench_hills_4: +1 sell_bench_hills_4 <= 88
 arrival_stool_hills_4: +1 send_stool_north_hills_4 +1 send_stool_south_hills_4 +1 send_stool_east_hills_4 +1 send_stool_west_hills_4
   -1 arrive_stool_hills_4 = 0
 breakage_stool_hills_4: +0.98 arrive_stool_hills_4 -1 sell_stool_hills_4 = 0
 demand_stool_hills_4: +1 sell_stool_hills_4 <= 29
 accounts_5: -1 profit_5 +179 sell_chair_city_5 +191 sell_chair_coast_5 +167 sell_chair_hills_5
   +119 sell_table_city_5 +142 sell_table_coast_5 +138 sell_table_hills_5 +81 sell_desk_city_5
   +72 sell_desk_coast_5 +63 sell_desk_hills_5 +176 sell_shelf_city_5 +176 sell_shelf_coast_5
   +161 sell_shelf_hills_5 +208 sell_bench_city_5 +201 sell_bench_coast_5 +182 sell_bench_hills_5
   +195 sell_stool_city_5 +197 sell_stool_coast_5 +182 sell_stool_hills_5 -2 mill_north_5
   -3 dealer_north_5 -61 make_chair_north_5 -1.5 stock_chair_north_5 -4 send_chair_north_city_5
   -10 send_chair_north_coast_5 -9 send_chair_north_hills_5 -39 make_table_north_5 -1.5 stock_table_north_5
   -4 send_table_north_city_5 -10 send_table_north_coast_5 -9 send_table_north_hills_5 -18 make_desk_north_5
   -1.5 stock_desk_north_5 -4 send_desk_north_city_5 -10 send_desk_north_coast_5 -9 send_desk_north_hills_5
   -65 make_shelf_north_5 -1.5 stock_shelf_north_5 -4 send_shelf_north_city_5 -10 send_shelf_north_coast_5
   -9 send_shelf_north_hills_5 -67 make_bench_north_5 -1.5 stock_bench_north_5 -4 send_bench_north_city_5
   -10 send_bench_north_coast_5 -9 send_bench_north_hills_5 -56 make_stool_north_5 -1.5 stock_stool_north_5
   -4 send_stool_north_city_5 -10 send_stool_north_coast_5 -9 send_stool_north_hills_5 -2 mill_south_5
   -3 dealer_south_5 -61 make_chair_south_5 -1.5 stock_chair_south_5 -13 send_chair_south_city_5
   -13 send_chair_south_coast_5 -4 send_chair_south_hills_5 -36 make_table_south_5 -1.5 stock_table_south_5
   -13 send_table_south_city_5 -13 send_table_south_coast_5 -4 send_table_south_hills_5 -20 make_desk_south_5
   -1.5 stock_desk_south_5 -13 send_desk_south_city_5 -13 send_desk_south_coast_5 -4 send_desk_south_hills_5
   -62 make_shelf_south_5 -1.5 stock_shelf_south_5 -13 send_shelf_south_city_5 -13 send_shelf_south_coast_5
   -4 send_shelf_south_hills_5 -62 make_bench_south_5 -1.5 stock_bench_south_5 -13 send_bench_south_city_5
   -13 send_bench_south_coast_5 -4 send_bench_south_hills_5 -57 make_stool_south_5 -1.5 stock_stool_south_5
   -13 send_stool_south_city_5 -13 send_stool_south_coast_5 -4 send_stool_south_hills_5 -2 mill_east_5
   -3 dealer_east_5 -63 make_chair_east_5 -1.5 stock_chair_east_5 -5 send_chair_east_city_5
   -6 send_chair_east_coast_5 -3 send_chair_east_hills_5 -32 make_table_east_5 -1.5 stock_table_east_5
   -5 send_table_east_city_5 -6 send_table_east_coast_5 -3 send_table_east_hills_5 -16 make_desk_east_5
   -1.5 stock_desk_east_5 -5 send_desk_east_city_5 -6 send_desk_east_coast_5 -3 send_desk_east_hills_5
   -56 make_shelf_east_5 -1.5 stock_shelf_east_5 -5 send_shelf_east_city_5 -6 send_shelf_east_coast_5
   -3 send_shelf_east_hills_5 -63 make_bench_east_5 -1.5 stock_bench_east_5 -5 send_bench_east_city_5
   -6 send_bench_east_coast_5 -3 send_bench_east_hills_5 -55 make_stool_east_5 -1.5 stock_stool_east_5
   -5 send_stool_east_city_5 -6 send_stool_east_coast_5 -3 send_stool_east_hills_5 -2 mill_west_5
   -3 dealer_west_5 -57 make_chair_west_5 -1.5 stock_chair_west_5 -5 send_chair_west_city_5
   -10 send_chair_west_coast_5 -4 send_chair_west_hills_5 -29 make_table_west_5 -1.5 stock_table_west_5
   -5 send_table_west_city_5 -10 send_table_west_coast_5 -4 send_table_west_hills_5 -21 make_desk_west_5
   -1.5 stock_desk_west_5 -5 send_desk_west_city_5 -10 send_desk_west_coast_5 -4 send_desk_west_hills_5
   -68 make_shelf_west_5 -1.5 stock_shelf_west_5 -5 send_shelf_west_city_5 -10 send_shelf_west_coast_5
   -4 send_shelf_west_hills_5 -63 make_bench_west_5 -1.5 stock_bench_west_5 -5 send_bench_west_city_5
   -10 send_bench_west_coast_5 -4 send_bench_west_hills_5 -52 make_stool_west_5 -1.5 stock_stool_west_5
   -5 send_stool_west_city_5 -10 send_stool_west_coast_5 -4 send_stool_west_hills_5 = 0
 hours_north_5: +9 make_chair_north_5 +4 make_table_north_5 +2 make_desk_north_5 +9 make_shelf_north_5
   +9 make_bench_north_5 +7 make_stool_north_5 <= 1500
 minutes_north_5: +540 make_chair_north_5 +240 make_table_north_5 +120 make_desk_north_5 +540 make_shelf_north_5
   +540 make_bench_north_5 +420 make_stool_north_5 <= 100000
 wood_north_5: +12 make_chair_north_5 +14 make_table_north_5 +7 make_desk_north_5 +7 make_shelf_north_5
   +16 make_bench_north_5 +20 make_stool_north_5 -1 mill_north_5 -1 dealer_north_5 = 0
 mill_quota_north_5: +1 mill_north_5 <= 2500
 balance_chair_north_5: +1 make_chair_north_5 +1 stock_chair_north_4 -1 stock_chair_north_5 -1 send_chair_north_city_5
   -1 send_chair_north_coast_5 -1 send_chair_north_hills_5 = 0
 room_chair_north_5: +1 stock_chair_north_5 <= 80
 balance_table_north_5: +1 make_table_north_5 +1 stock_table_north_4 -1 stock_table_north_5 -1 send_table_north_city_5
   -1 send_table_north_coast_5 -1 send_table_north_hills_5 = 0
 room_table_north_5: +1 stock_table_north_5 <= 80
 balance_desk_north_5: +1 make_desk_north_5 +1 stock_desk_north_4 -1 stock_desk_north_5 -1 send_desk_north_city_5
   -1 send_desk_north_coast_5 -1 send_desk_north_hills_5 = 0
 room_desk_north_5: +1 stock_desk_north_5 <= 80
 balance_shelf_north_5: +1 make_shelf_north_5 +1 stock_shelf_north_4 -1 stock_shelf_north_5 -1 send_shelf_north_city_5
   -1 send_shelf_north_coast_5 -1 send_shelf_north_hills_5 = 0
 room_shelf_north_5: +1 stock_shelf_north_5 <= 80
 balance_bench_north_5: +1 make_bench_north_5 +1 stock_bench_north_4 -1 stock_bench_north_5 -1 send_bench_north_city_5
   -1 send_bench_north_coast_5 -1 send_bench_north_hills_5 = 0
 room_bench_north_5: +1 stock_bench_north_5 <= 80
 balance_stool_north_5: +1 make_stool_north_5 +1 stock_stool_north_4 -1 stock_stool_north_5 -1 send_stool_north_city_5
   -1 send_stool_north_coast_5 -1 send_stool_north_hills_5 = 0
 room_stool_north_5: +1 stock_stool_north_5 <= 80
 hours_south_5: +9 make_chair_south_5 +4 make_table_south_5 +2 make_desk_south_5 +9 make_shelf_south_5
   +9 make_bench_south_5 +7 make_stool_south_5 <= 1500
 minutes_south_5: +540 make_chair_south_5 +240 make_table_south_5 +120 make_desk_south_5 +540 make_shelf_south_5
   +540 make_bench_south_5 +420 make_stool_south_5 <= 100000
 wood_south_5: +12 make_chair_south_5 +14 make_table_south_5 +7 make_desk_south_5 +7 make_shelf_south_5
   +16 make_bench_south_5 +20 make_stool_south_5 -1 mill_south_5 -1 dealer_south_5 = 0
 mill_quota_south_5: +1 mill_south_5 <= 2500
 balance_chair_south_5: +1 make_chair_south_5 +1 stock_chair_south_4 -1 stock_chair_south_5 -1 send_chair_south_city_5
   -1 send_chair_south_coast_5 -1 send_chair_south_hills_5 = 0
 room_chair_south_5: +1 stock_chair_south_5 <= 80
 balance_table_south_5: +1 make_table_south_5 +1 stock_table_south_4 -1 stock_table_south_5 -1 send_table_south_city_5
   -1 send_table_south_coast_5 -1 send_table_south_hills_5 = 0
 room_table_south_5: +1 stock_table_south_5 <= 80
 balance_desk_south_5: +1 make_desk_south_5 +1 stock_desk_south_4 -1 stock_desk_south_5 -1 send_desk_south_city_5
   -1 send_desk_south_coast_5 -1 send_desk_south_hills_5 = 0
 room_desk_south_5: +1 stock_desk_south_5 <= 80
 balance_shelf_south_5: +1 make_shelf_south_5 +1 stock_shelf_south_4 -1 stock_shelf_south_5 -1 send_shelf_south_city_5
   -1 send_shelf_south_coast_5 -1 send_shelf_south_hills_5 = 0
 room_shelf_south_5: +1 stock_shelf_south_5 <= 80
 balance_bench_south_5: +1 make_bench_south_5 +1 stock_bench_south_4 -1 stock_bench_south_5 -1 send_bench_south_city_5
   -1 send_bench_south_coast_5 -1 send_bench_south_hills_5 = 0
 room_bench_south_5: +1 stock_bench_south_5 <= 80
 balance_stool_south_5: +1 make_stool_south_5 +1 stock_stool_south_4 -1 stock_stool_south_5 -1 send_stool_south_city_5
   -1 send_stool_south_coast_5 -1 send_stool_south_hills_5 = 0
 room_stool_south_5: +1 stock_stool_south_5 <= 80
 hours_east_5: +9 make_chair_east_5 +4 make_table_east_5 +2 make_desk_east_5 +9 make_shelf_east_5
   +9 make_bench_east_5 +7 make_stool_east_5 <= 1500
 minutes_east_5: +540 make_chair_east_5 +240 make_table_east_5 +120 make_desk_east_5 +540 make_shelf_east_5
   +540 make_bench_east_5 +420 make_stool_east_5 <= 100000
 wood_east_5: +12 make_chair_east_5 +14 make_table_east_5 +7 make_desk_east_5 +7 make_shelf_east_5
   +16 make_bench_east_5 +20 make_stool_east_5 -1 mill_east_5 -1 dealer_east_5 = 0
 mill_quota_east_5: +1 mill_east_5 <= 2500
 balance_chair_east_5: +1 make_chair_east_5 +1 stock_chair_east_4 -1 stock_chair_east_5 -1 send_chair_east_city_5
   -1 send_chair_east_coast_5 -1 send_chair_east_hills_5 = 0
 room_chair_east_5: +1 stock_chair_east_5 <= 80
 balance_table_east_5: +1 make_table_east_5 +1 stock_table_east_4 -1 stock_table_east_5 -1 send_table_east_city_5
   -1 send_table_east_coast_5 -1 send_table_east_hills_5 = 0
 room_table_east_5: +1 stock_table_east_5 <= 80
 balance_desk_east_5: +1 make_desk_east_5 +1 stock_desk_east_4 -1 stock_desk_east_5 -1 send_desk_east_city_5
   -1 send_desk_east_coast_5 -1 send_desk_east_hills_5 = 0
 room_desk_east_5: +1 stock_desk_east_5 <= 80
 balance_shelf_east_5: +1 make_shelf_east_5 +1 stock_shelf_east_4 -1 stock_shelf_east_5 -1 send_shelf_east_city_5
   -1 send_shelf_east_coast_5 -1 send_shelf_east_hills_5 = 0
 room_shelf_east_5: +1 stock_shelf_east_5 <= 80
 balance_bench_east_5: +1 make_bench_east_5 +1 stock_bench_east_4 -1 stock_bench_east_5 -1 send_bench_east_city_5
   -1 send_bench_east_coast_5 -1 send_bench_east_hills_5 = 0
 room_bench_east_5: +1 stock_bench_east_5 <= 80
 balance_stool_east_5: +1 make_stool_east_5 +1 stock_stool_east_4 -1 stock_stool_east_5 -1 send_stool_east_city_5
   -1 send_stool_east_coast_5 -1 send_stool_east_hills_5 = 0
 room_stool_east_5: +1 stock_stool_east_5 <= 80
 hours_west_5: +9 make_chair_west_5 +4 make_table_west_5 +2 make_desk_west_5 +9 make_shelf_west_5
   +9 make_bench_west_5 +7 make_stool_west_5 <= 1500
 minutes_west_5: +540 make_chair_west_5 +240 make_table_west_5 +120 make_desk_west_5 +540 make_shelf_west_5
   +540 make_bench_west_5 +420 make_stool_west_5 <= 100000
 wood_west_5: +12 make_chair_west_5 +14 make_table_west_5 +7 make_desk_west_5 +7 make_shelf_west_5
   +16 make_bench_west_5 +20 make_stool_west_5 -1 mill_west_5 -1 dealer_west_5 = 0
 mill_quota_west_5: +1 mill_west_5 <= 2500
 balance_chair_west_5: +1 make_chair_west_5 +1 stock_chair_west_4 -1 stock_chair_west_5 -1 send_chair_west_city_5
   -1 send_chair_west_coast_5 -1 send_chair_west_hills_5 = 0
 room_chair_west_5: +1 stock_chair_west_5 <= 80
 balance_table_west_5: +1 make_table_west_5 +1 stock_table_west_4 -1 stock_table_west_5 -1 send_table_west_city_5
   -1 send_table_west_coast_5 -1 send_table_west_hills_5 = 0
 room_table_west_5: +1 stock_table_west_5 <= 80
 balance_desk_west_5: +1 make_desk_west_5 +1 stock_desk_west_4 -1 stock_desk_west_5 -1 send_desk_west_city_5
   -1 send_desk_west_coast_5 -1 send_desk_west_hills_5 = 0
 room_desk_west_5: +1 stock_desk_west_5 <= 80
 balance_shelf_west_5: +1 make_shelf_west_5 +1 stock_shelf_west_4 -1 stock_shelf_west_5 -1 send_shelf_west_city_5
   -1 send_shelf_west_coast_5 -1 send_shelf_west_hills_5 = 0
 room_shelf_west_5: +1 stock_shelf_west_5 <= 80
 balance_bench_west_5: +1 make_bench_west_5 +1 stock_bench_west_4 -1 stock_bench_west_5 -1 send_bench_west_city_5
   -1 send_bench_west_coast_5 -1 send_bench_west_hills_5 = 0
 room_bench_west_5: +1 stock_bench_west_5 <= 80
 balance_stool_west_5: +1 make_stool_west_5 +1 stock_stool_west_4 -1 stock_stool_west_5 -1 send_stool_west_city_5
   -1 send_stool_west_coast_5 -1 send_stool_west_hills_5 = 0
 room_stool_west_5: +1 stock_stool_west_5 <= 80
 arrival_chair_city_5: +1 send_chair_north_city_5 +1 send_chair_south_city_5 +1 send_chair_east_city_5 +1 send_chair_west_city_5
   -1 arrive_chair_city_5 = 0
 breakage_chair_city_5: +0.98 arrive_chair_city_5 -1 sell_chair_city_5 = 0
 demand_chair_city_5: +1 sell_chair_city_5 <= 56
 arrival_table_city_5: +1 send_table_north_city_5 +1 send_table_south_city_5 +1 send_table_east_city_5 +1 send_table_west_city_5
   -1 arrive_table_city_5 = 0
 breakage_table_city_5: +0.98 arrive_table_city_5 -1 sell_table_city_5 = 0
 demand_table_city_5: +1 sell_table_city_5 <= 22
 arrival_desk_city_5: +1 send_desk_north_city_5 +1 send_desk_south_city_5 +1 send_desk_east_city_5 +1 send_desk_west_city_5
   -1 arrive_desk_city_5 = 0
 breakage_desk_city_5: +0.98 arrive_desk_city_5 -1 sell_desk_city_5 = 0
 demand_desk_city_5: +1 sell_desk_city_5 <= 53
 arrival_shelf_city_5: +1 send_shelf_north_city_5 +1 send_shelf_south_city_5 +1 send_shelf_east_city_5 +1 send_shelf_west_city_5
   -1 arrive_shelf_city_5 = 0
 breakage_shelf_city_5: +0.98 arrive_shelf_city_5 -1 sell_shelf_city_5 = 0
 demand_shelf_city_5: +1 sell_shelf_city_5 <= 101
 arrival_bench_city_5: +1 send_bench_north_city_5 +1 send_bench_south_city_5 +1 send_bench_east_city_5 +1 send_bench_west_city_5
   -1 arrive_bench_city_5 = 0
 breakage_bench_city_5: +0.98 arrive_bench_city_5 -1 sell_bench_city_5 = 0
 demand_bench_city_5: +1 sell_bench_city_5 <= 22
 arrival_stool_city_5: +1 send_stool_north_city_5 +1 send_stool_south_city_5 +1 send_stool_east_city_5 +1 send_stool_west_city_5
   -1 arrive_stool_city_5 = 0
 breakage_stool_city_5: +0.98 arrive_stool_city_5 -1 sell_stool_city_5 = 0
 demand_stool_city_5: +1 sell_stool_city_5 <= 39
 arrival_chair_coast_5: +1 send_chair_north_coast_5 +1 send_chair_south_coast_5 +1 send_chair_east_coast_5 +1 send_chair_west_coast_5
   -1 arrive_chair_coast_5 = 0
 breakage_chair_coast_5: +0.98 arrive_chair_coast_5 -1 sell_chair_coast_5 = 0
 demand_chair_coast_5: +1 sell_chair_coast_5 <= 46
 arrival_table_coast_5: +1 send_table_north_coast_5 +1 send_table_south_coast_5 +1 send_table_east_coast_5 +1 send_table_west_coast_5
   -1 arrive_table_coast_5 = 0
 breakage_table_coast_5: +0.98 arrive_table_coast_5 -1 sell_table_coast_5 = 0
 demand_table_coast_5: +1 sell_table_coast_5 <= 102
 arrival_desk_coast_5: +1 send_desk_north_coast_5 +1 send_desk_south_coast_5 +1 send_desk_east_coast_5 +1 send_desk_west_coast_5
   -1 arrive_desk_coast_5 = 0
 breakage_desk_coast_5: +0.98 arrive_desk_coast_5 -1 sell_desk_coast_5 = 0
 demand_desk_coast_5: +1 sell_desk_coast_5 <= 37
 arrival_shelf_coast_5: +1 send_shelf_north_coast_5 +1 send_shelf_south_coast_5 +1 send_shelf_east_coast_5 +1 send_shelf_west_coast_5
   -1 arrive_shelf_coast_5 = 0
 breakage_shelf_coast_5: +0.98 arrive_shelf_coast_5 -1 sell_shelf_coast_5 = 0
 demand_shelf_coast_5: +1 sell_shelf_coast_5 <= 82
 arrival_bench_coast_5: +1 send_bench_north_coast_5 +1 send_bench_south_coast_5 +1 send_bench_east_coast_5 +1 send_bench_west_coast_5
   -1 arrive_bench_coast_5 = 0
 breakage_bench_coast_5: +0.98 arrive_bench_coast_5 -1 sell_bench_coast_5 = 0
 demand_bench_coast_5: +1 sell_bench_coast_5 <= 71
 arrival_stool_coast_5: +1 send_stool_north_coast_5 +1 send_stool_south_coast_5 +1 send_stool_east_coast_5 +1 send_stool_west_coast_5
   -1 arrive_stool_coast_5 = 0
 breakage_stool_coast_5: +0.98 arrive_stool_coast_5 -1 sell_stool_coast_5 = 0
 demand_stool_coast_5: +1 sell_stool_coast_5 <= 49
 arrival_chair_hills_5: +1 send_chair_north_hills_5 +1 send_chair_south_hills_5 +1 send_chair_east_hills_5 +1 send_chair_west_hills_5
   -1 arrive_chair_hills_5 = 0
 breakage_chair_hills_5: +0.98 arrive_chair_hills_5 -1 sell_chair_hills_5 = 0
 demand_chair_hills_5: +1 sell_chair_hills_5 <= 94
 arrival_table_hills_5: +1 send_table_north_hills_5 +1 send_table_south_hills_5 +1 send_table_east_hills_5 +1 send_table_west_hills_5
   -1 arrive_table_hills_5 = 0
 breakage_table_hills_5: +0.98 arrive_table_hills_5 -1 sell_table_hills_5 = 0
 demand_table_hills_5: +1 sell_table_hills_5 <= 44
 arrival_desk_hills_5: +1 send_desk_north_hills_5 +1 send_desk_south_hills_5 +1 send_desk_east_hills_5 +1 send_desk_west_hills_5
   -1 arrive_desk_hills_5 = 0
 breakage_desk_hills_5: +0.98 arrive_desk_hills_5 -1 sell_desk_hills_5 = 0
 demand_desk_hills_5: +1 sell_desk_hills_5 <= 57
 arrival_shelf_hills_5: +1 send_shelf_north_hills_5 +1 send_shelf_south_hills_5 +1 send_shelf_east_hills_5 +1 send_shelf_west_hills_5
   -1 arrive_shelf_hills_5 = 0
 breakage_shelf_hills_5: +0.98 arrive_shelf_hills_5 -1 sell_shelf_hills_5 = 0
 demand_shelf_hills_5: +1 sell_shelf_hills_5 <= 28
 arrival_bench_hills_5: +1 send_bench_north_hills_5 +1 send_bench_south_hills_5 +1 send_bench_east_hills_5 +1 send_bench_west_hills_5
   -1 arrive_bench_hills_5 = 0
 breakage_bench_hills_5: +0.98 arrive_bench_hills_5 -1 sell_bench_hills_5 = 0
 demand_bench_hills_5: +1 sell_bench_hills_5 <= 77
 arrival_stool_hills_5: +1 send_stool_north_hills_5 +1 send_stool_south_hills_5 +1 send_stool_east_hills_5 +1 send_stool_west_hills_5
   -1 arrive_stool_hills_5 = 0
 breakage_stool_hills_5: +0.98 arrive_stool_hills_5 -1 sell_stool_hills_5 = 0
 demand_stool_hills_5: +1 sell_stool_hills_5 <= 68
 accounts_6: -1 profit_6 +173 sell_chair_city_6 +177 sell_chair_coast_6 +191 sell_chair_hills_6
   +114 sell_table_city_6 +118 sell_table_coast_6 +116 sell_table_hills_6 +89 sell_desk_city_6
   +85 sell_desk_coast_6 +87 sell_desk_hills_6 +152 sell_shelf_city_6 +146 sell_shelf_coast_6
   +157 sell_shelf_hills_6 +201 sell_bench_city_6 +198 sell_bench_coast_6 +183 sell_bench_hills_6
   +204 sell_stool_city_6 +201 sell_stool_coast_6 +189 sell_stool_hills_6 -2 mill_north_6
   -3 dealer_north_6 -61 make_chair_north_6 -1.5 stock_chair_north_6 -4 send_chair_north_city_6
   -10 send_chair_north_coast_6 -9 send_chair_north_hills_6 -39 make_table_north_6 -1.5 stock_table_north_6
   -4 send_table_north_city_6 -10 send_table_north_coast_6 -9 send_table_north_hills_6 -18 make_desk_north_6
   -1.5 stock_desk_north_6 -4 send_desk_north_city_6 -10 send_desk_north_coast_6 -9 send_desk_north_hills_6
   -65 make_shelf_north_6 -1.5 stock_shelf_north_6 -4 send_shelf_north_city_6 -10 send_shelf_north_coast_6
   -9 send_shelf_north_hills_6 -67 make_bench_north_6 -1.5 stock_bench_north_6 -4 send_bench_north_city_6
   -10 send_bench_north_coast_6 -9 send_bench_north_hills_6 -56 make_stool_north_6 -1.5 stock_stool_north_6
   -4 send_stool_north_city_6 -10 send_stool_north_coast_6 -9 send_stool_north_hills_6 -2 mill_south_6
   -3 dealer_south_6 -61 make_chair_south_6 -1.5 stock_chair_south_6 -13 send_chair_south_city_6
   -13 send_chair_south_coast_6 -4 send_chair_south_hills_6 -36 make_table_south_6 -1.5 stock_table_south_6
   -13 send_table_south_city_6 -13 send_table_south_coast_6 -4 send_table_south_hills_6 -20 make_desk_south_6
   -1.5 stock_desk_south_6 -13 send_desk_south_city_6 -13 send_desk_south_coast_6 -4 send_desk_south_hills_6
   -62 make_shelf_south_6 -1.5 stock_shelf_south_6 -13 send_shelf_south_city_6 -13 send_shelf_south_coast_6
   -4 send_shelf_south_hills_6 -62 make_bench_south_6 -1.5 stock_bench_south_6 -13 send_bench_south_city_6
   -13 send_bench_south_coast_6 -4 send_bench_south_hills_6 -57 make_stool_south_6 -1.5 stock_stool_south_6
   -13 send_stool_south_city_6 -13 send_stool_south_coast_6 -4 send_stool_south_hills_6 -2 mill_east_6
   -3 dealer_east_6 -63 make_chair_east_6 -1.5 stock_chair_east_6 -5 send_chair_east_city_6
   -6 send_chair_east_coast_6 -3 send_chair_east_hills_6 -32 make_table_east_6 -1.5 stock_table_east_6
   -5 send_table_east_city_6 -6 send_table_east_coast_6 -3 send_table_east_hills_6 -16 make_desk_east_6
   -1.5 stock_desk_east_6 -5 send_desk_east_city_6 -6 send_desk_east_coast_6 -3 send_desk_east_hills_6
   -56 make_shelf_east_6 -1.5 stock_shelf_east_6 -5 send_shelf_east_city_6 -6 send_shelf_east_coast_6
   -3 send_shelf_east_hills_6 -63 make_bench_east_6 -1.5 stock_bench_east_6 -5 send_bench_east_city_6
   -6 send_bench_east_coast_6 -3 send_bench_east_hills_6 -55 make_stool_east_6 -1.5 stock_stool_east_6
   -5 send_stool_east_city_6 -6 send_stool_east_coast_6 -3 send_stool_east_hills_6 -2 mill_west_6
   -3 dealer_west_6 -57 make_chair_west_6 -1.5 stock_chair_west_6 -5 send_chair_west_city_6
   -10 send_chair_west_coast_6 -4 send_chair_west_hills_6 -29 make_table_west_6 -1.5 stock_table_west_6
   -5 send_table_west_city_6 -10 send_table_west_coast_6 -4 send_table_west_hills_6 -21 make_desk_west_6
   -1.5 stock_desk_west_6 -5 send_desk_west_city_6 -10 send_desk_west_coast_6 -4 send_desk_west_hills_6
   -68 make_shelf_west_6 -1.5 stock_shelf_west_6 -5 send_shelf_west_city_6 -10 send_shelf_west_coast_6
   -4 send_shelf_west_hills_6 -63 make_bench_west_6 -1.5 stock_bench_west_6 -5 send_bench_west_city_6
   -10 send_bench_west_coast_6 -4 send_bench_west_hills_6 -52 make_stool_west_6 -1.5 stock_stool_west_6
   -5 send_stool_west_city_6 -10 send_stool_west_coast_6 -4 send_stool_west_hills_6 = 0
 hours_north_6: +9 make_chair_north_6 +4 make_table_north_6 +2 make_desk_north_6 +9 make_shelf_north_6
   +9 make_bench_north_6 +7 make_stool_north_6 <= 1500
 minutes_north_6: +540 make_chair_north_6 +240 make_table_north_6 +120 make_desk_north_6 +540 make_shelf_north_6
   +540 make_bench_north_6 +420 make_stool_north_6 <= 100000
 wood_north_6: +12 make_chair_north_6 +14 make_table_north_6 +7 make_desk_north_6 +7 make_shelf_north_6
   +16 make_bench_north_6 +20 make_stool_north_6 -1 mill_north_6 -1 dealer_north_6 = 0
 mill_quota_north_6: +1 mill_north_6 <= 2500
 balance_chair_north_6: +1 make_chair_north_6 +1 stock_chair_north_5 -1 stock_chair_north_6 -1 send_chair_north_city_6
   -1 send_chair_north_coast_6 -1 send_chair_north_hills_6 = 0
 room_chair_north_6: +1 stock_chair_north_6 <= 80
 balance_table_north_6: +1 make_table_north_6 +1 stock_table_north_5 -1 stock_table_north_6 -1 send_table_north_city_6
   -1 send_table_north_coast_6 -1 send_table_north_hills_6 = 0
 room_table_north_6: +1 stock_table_north_6 <= 80
 balance_desk_north_6: +1 make_desk_north_6 +1 stock_desk_north_5 -1 stock_desk_north_6 -1 send_desk_north_city_6
   -1 send_desk_north_coast_6 -1 send_desk_north_hills_6 = 0
 room_desk_north_6: +1 stock_desk_north_6 <= 80
 balance_shelf_north_6: +1 make_shelf_north_6 +1 stock_shelf_north_5 -1 stock_shelf_north_6 -1 send_shelf_north_city_6
   -1 send_shelf_north_coast_6 -1 send_shelf_north_hills_6 = 0
 room_shelf_north_6: +1 stock_shelf_north_6 <= 80
 balance_bench_north_6: +1 make_bench_north_6 +1 stock_bench_north_5 -1 stock_bench_north_6 -1 send_bench_north_city_6
   -1 send_bench_north_coast_6 -1 send_bench_north_hills_6 = 0
 room_bench_north_6: +1 stock_bench_north_6 <= 80
 balance_stool_north_6: +1 make_stool_north_6 +1 stock_stool_north_5 -1 stock_stool_north_6 -1 send_stool_north_city_6
   -1 send_stool_north_coast_6 -1 send_stool_north_hills_6 = 0
 room_stool_north_6: +1 stock_stool_north_6 <= 80
 hours_south_6: +9 make_chair_south_6 +4 make_table_south_6 +2 make_desk_south_6 +9 make_shelf_south_6
   +9 make_bench_south_6 +7 make_stool_south_6 <= 1500
 minutes_south_6: +540 make_chair_south_6 +240 make_table_south_6 +120 make_desk_south_6 +540 make_shelf_south_6
   +540 make_bench_south_6 +420 make_stool_south_6 <= 100000
 wood_south_6: +12 make_chair_south_6 +14 make_table_south_6 +7 make_desk_south_6 +7 make_shelf_south_6
   +16 make_bench_south_6 +20 make_stool_south_6 -1 mill_south_6 -1 dealer_south_6 = 0
 mill_quota_south_6: +1 mill_south_6 <= 2500
 balance_chair_south_6: +1 make_chair_south_6 +1 stock_chair_south_5 -1 stock_chair_south_6 -1 send_chair_south_city_6
   -1 send_chair_south_coast_6 -1 send_chair_south_hills_6 = 0
 room_chair_south_6: +1 stock_chair_south_6 <= 80
 balance_table_south_6: +1 make_table_south_6 +1 stock_table_south_5 -1 stock_table_south_6 -1 send_table_south_city_6
   -1 send_table_south_coast_6 -1 send_table_south_hills_6 = 0
 room_table_south_6: +1 stock_table_south_6 <= 80
 balance_desk_south_6: +1 make_desk_south_6 +1 stock_desk_south_5 -1 stock_desk_south_6 -1 send_desk_south_city_6
   -1 send_desk_south_coast_6 -1 send_desk_south_hills_6 = 0
 room_desk_south_6: +1 stock_desk_south_6 <= 80
 balance_shelf_south_6: +1 make_shelf_south_6 +1 stock_shelf_south_5 -1 stock_shelf_south_6 -1 send_shelf_south_city_6
   -1 send_shelf_south_coast_6 -1 send_shelf_south_hills_6 = 0
 room_shelf_south_6: +1 stock_shelf_south_6 <= 80
 balance_bench_south_6: +1 make_bench_south_6 +1 stock_bench_south_5 -1 stock_bench_south_6 -1 send_bench_south_city_6
   -1 send_bench_south_coast_6 -1 send_bench_south_hills_6 = 0
 room_bench_south_6: +1 stock_bench_south_6 <= 80
 balance_stool_south_6: +1 make_stool_south_6 +1 stock_stool_south_5 -1 stock_stool_south_6 -1 send_stool_south_city_6
   -1 send_stool_south_coast_6 -1 send_stool_south_hills_6 = 0
 room_stool_south_6: +1 stock_stool_south_6 <= 80
 hours_east_6: +9 make_chair_east_6 +4 make_table_east_6 +2 make_desk_east_6 +9 make_shelf_east_6
   +9 make_bench_east_6 +7 make_stool_east_6 <= 1500
 minutes_east_6: +540 make_chair_east_6 +240 make_table_east_6 +120 make_desk_east_6 +540 make_shelf_east_6
   +540 make_bench_east_6 +420 make_stool_east_6 <= 100000
 wood_east_6: +12 make_chair_east_6 +14 make_table_east_6 +7 make_desk_east_6 +7 make_shelf_east_6
   +16 make_bench_east_6 +20 make_stool_east_6 -1 mill_east_6 -1 dealer_east_6 = 0
 mill_quota_east_6: +1 mill_east_6 <= 2500
 balance_chair_east_6: +1 make_chair_east_6 +1 stock_chair_east_5 -1 stock_chair_east_6 -1 send_chair_east_city_6
   -1 send_chair_east_coast_6 -1 send_chair_east_hills_6 = 0
 room_chair_east_6: +1 stock_chair_east_6 <= 80
 balance_table_east_6: +1 make_table_east_6 +1 stock_table_east_5 -1 stock_table_east_6 -1 send_table_east_city_6
   -1 send_table_east_coast_6 -1 send_table_east_hills_6 = 0
 room_table_east_6: +1 stock_table_east_6 <= 80
 balance_desk_east_6: +1 make_desk_east_6 +1 stock_desk_east_5 -1 stock_desk_east_6 -1 send_desk_east_city_6
   -1 send_desk_east_coast_6 -1 send_desk_east_hills_6 = 0
 room_desk_east_6: +1 stock_desk_east_6 <= 80
 balance_shelf_east_6: +1 make_shelf_east_6 +1 stock_shelf_east_5 -1 stock_shelf_east_6 -1 send_shelf_east_city_6
   -1 send_shelf_east_coast_6 -1 send_shelf_east_hills_6 = 0
 room_shelf_east_6: +1 stock_shelf_east_6 <= 80
 balance_bench_east_6: +1 make_bench_east_6 +1 stock_bench_east_5 -1 stock_bench_east_6 -1 send_bench_east_city_6
   -1 send_bench_east_coast_6 -1 send_bench_east_hills_6 = 0
 room_bench_east_6: +1 stock_bench_east_6 <= 80
 balance_stool_east_6: +1 make_stool_east_6 +1 stock_stool_east_5 -1 stock_stool_east_6 -1 send_stool_east_city_6
   -1 send_stool_east_coast_6 -1 send_stool_east_hills_6 = 0
 room_stool_east_6: +1 stock_stool_east_6 <= 80
 hours_west_6: +9 make_chair_west_6 +4 make_table_west_6 +2 make_desk_west_6 +9 make_shelf_west_6
   +9 make_bench_west_6 +7 make_stool_west_6 <= 1500
 minutes_west_6: +540 make_chair_west_6 +240 make_table_west_6 +120 make_desk_west_6 +540 make_shelf_west_6
   +540 make_bench_west_6 +420 make_stool_west_6 <= 100000
 wood_west_6: +12 make_chair_west_6 +14 make_table_west_6 +7 make_desk_west_6 +7 make_shelf_west_6
   +16 make_bench_west_6 +20 make_stool_west_6 -1 mill_west_6 -1 dealer_west_6 = 0
 mill_quota_west_6: +1 mill_west_6 <= 2500
 balance_chair_west_6: +1 make_chair_west_6 +1 stock_chair_west_5 -1 stock_chair_west_6 -1 send_chair_west_city_6
   -1 send_chair_west_coast_6 -1 send_chair_west_hills_6 = 0
 room_chair_west_6: +1 stock_chair_west_6 <= 80
 balance_table_west_6: +1 make_table_west_6 +1 stock_table_west_5 -1 stock_table_west_6 -1 send_table_west_city_6
   -1 send_table_west_coast_6 -1 send_table_west_hills_6 = 0
 room_table_west_6: +1 stock_table_west_6 <= 80
 balance_desk_west_6: +1 make_desk_west_6 +1 stock_desk_west_5 -1 stock_desk_west_6 -1 send_desk_west_city_6
   -1 send_desk_west_coast_6 -1 send_desk_west_hills_6 = 0
 room_desk_west_6: +1 stock_desk_west_6 <= 80
 balance_shelf_west_6: +1 make_shelf_west_6 +1 stock_shelf_west_5 -1 stock_shelf_west_6 -1 send_shelf_west_city_6
   -1 send_shelf_west_coast_6 -1 send_shelf_west_hills_6 = 0
 room_shelf_west_6: +1 stock_shelf_west_6 <= 80
 balance_bench_west_6: +1 make_bench_west_6 +1 stock_bench_west_5 -1 stock_bench_west_6 -1 send_bench_west_city_6
   -1 send_bench_west_coast_6 -1 send_bench_west_hills_6 = 0
 room_bench_west_6: +1 stock_bench_west_6 <= 80
 balance_stool_west_6: +1 make_stool_west_6 +1 stock_stool_west_5 -1 stock_stool_west_6 -1 send_stool_west_city_6
   -1 send_stool_west_coast_6 -1 send_stool_west_hills_6 = 0
 room_stool_west_6: +1 stock_stool_west_6 <= 80
 arrival_chair_city_6: +1 send_chair_north_city_6 +1 send_chair_south_city_6 +1 send_chair_east_city_6 +1 send_chair_west_city_6
   -1 arrive_chair_city_6 = 0
 breakage_chair_city_6: +0.98 arrive_chair_city_6 -1 sell_chair_city_6 = 0
 demand_chair_city_6: +1 sell_chair_city_6 <= 36
 arrival_table_city_6: +1 send_table_north_city_6 +1 send_table_south_city_6 +1 send_table_east_city_6 +1 send_table_west_city_6
   -1 arrive_table_city_6 = 0
 breakage_table_city_6: +0.98 arrive_table_city_6 -1 sell_table_city_6 = 0
 demand_table_city_6: +1 sell_table_city_6 <= 44
 arrival_desk_city_6: +1 send_desk_north_city_6 +1 send_desk_south_city_6 +1 send_desk_east_city_6 +1 send_desk_west_city_6
   -1 arrive_desk_city_6 = 0
 breakage_desk_city_6: +0.98 arrive_desk_city_6 -1 sell_desk_city_6 = 0
 demand_desk_city_6: +1 sell_desk_city_6 <= 56
 arrival_shelf_city_6: +1 send_shelf_north_city_6 +1 send_shelf_south_city_6 +1 send_shelf_east_city_6 +1 send_shelf_west_city_6
   -1 arrive_shelf_city_6 = 0
 breakage_shelf_city_6: +0.98 arrive_shelf_city_6 -1 sell_shelf_city_6 = 0
 demand_shelf_city_6: +1 sell_shelf_city_6 <= 48
 arrival_bench_city_6: +1 send_bench_north_city_6 +1 send_bench_south_city_6 +1 send_bench_east_city_6 +1 send_bench_west_city_6
   -1 arrive_bench_city_6 = 0
 breakage_bench_city_6: +0.98 arrive_bench_city_6 -1 sell_bench_city_6 = 0
 demand_bench_city_6: +1 sell_bench_city_6 <= 66
 arrival_stool_city_6: +1 send_stool_north_city_6 +1 send_stool_south_city_6 +1 send_stool_east_city_6 +1 send_stool_west_city_6
   -1 arrive_stool_city_6 = 0
 breakage_stool_city_6: +0.98 arrive_stool_city_6 -1 sell_stool_city_6 = 0
 demand_stool_city_6: +1 sell_stool_city_6 <= 35
 arrival_chair_coast_6: +1 send_chair_north_coast_6 +1 send_chair_south_coast_6 +1 send_chair_east_coast_6 +1 send_chair_west_coast_6
   -1 arrive_chair_coast_6 = 0
 breakage_chair_coast_6: +0.98 arrive_chair_coast_6 -1 sell_chair_coast_6 = 0
 demand_chair_coast_6: +1 sell_chair_coast_6 <= 42
 arrival_table_coast_6: +1 send_table_north_coast_6 +1 send_table_south_coast_6 +1 send_table_east_coast_6 +1 send_table_west_coast_6
   -1 arrive_table_coast_6 = 0
 breakage_table_coast_6: +0.98 arrive_table_coast_6 -1 sell_table_coast_6 = 0
 demand_table_coast_6: +1 sell_table_coast_6 <= 57
 arrival_desk_coast_6: +1 send_desk_north_coast_6 +1 send_desk_south_coast_6 +1 send_desk_east_coast_6 +1 send_desk_west_coast_6
   -1 arrive_desk_coast_6 = 0
 breakage_desk_coast_6: +0.98 arrive_desk_coast_6 -1 sell_desk_coast_6 = 0
 demand_desk_coast_6: +1 sell_desk_coast_6 <= 50
 arrival_shelf_coast_6: +1 send_shelf_north_coast_6 +1 send_shelf_south_coast_6 +1 send_shelf_east_coast_6 +1 send_shelf_west_coast_6
   -1 arrive_shelf_coast_6 = 0
 breakage_shelf_coast_6: +0.98 arrive_shelf_coast_6 -1 sell_shelf_coast_6 = 0
 demand_shelf_coast_6: +1 sell_shelf_coast_6 <= 77
 arrival_bench_coast_6: +1 send_bench_north_coast_6 +1 send_bench_south_coast_6 +1 send_bench_east_coast_6 +1 send_bench_west_coast_6
   -1 arrive_bench_coast_6 = 0
 breakage_bench_coast_6: +0.98 arrive_bench_coast_6 -1 sell_bench_coast_6 = 0
 demand_bench_coast_6: +1 sell_bench_coast_6 <= 20
 arrival_stool_coast_6: +1 send_stool_north_coast_6 +1 send_stool_south_coast_6 +1 send_stool_east_coast_6 +1 send_stool_west_coast_6
   -1 arrive_stool_coast_6 = 0
 breakage_stool_coast_6: +0.98 arrive_stool_coast_6 -1 sell_stool_coast_6 = 0
 demand_stool_coast_6: +1 sell_stool_coast_6 <= 31
 arrival_chair_hills_6: +1 send_chair_north_hills_6 +1 send_chair_south_hills_6 +1 send_chair_east_hills_6 +1 send_chair_west_hills_6
   -1 arrive_chair_hills_6 = 0
 breakage_chair_hills_6: +0.98 arrive_chair_hills_6 -1 sell_chair_hills_6 = 0
 demand_chair_hills_6: +1 sell_chair_hills_6 <= 31
 arrival_table_hills_6: +1 send_table_north_hills_6 +1 send_table_south_hills_6 +1 send_table_east_hills_6 +1 send_table_west_hills_6
   -1 arrive_table_hills_6 = 0
 breakage_table_hills_6: +0.98 arrive_table_hills_6 -1 sell_table_hills_6 = 0
 demand_table_hills_6: +1 sell_table_hills_6 <= 53
 arrival_desk_hills_6: +1 send_desk_north_hills_6 +1 send_desk_south_hills_6 +1 send_desk_east_hills_6 +1 send_desk_west_hills_6
   -1 arrive_desk_hills_6 = 0
 breakage_desk_hills_6: +0.98 arrive_desk_hills_6 -1 sell_desk_hills_6 = 0
 demand_desk_hills_6: +1 sell_desk_hills_6 <= 30
 arrival_shelf_hills_6: +1 send_shelf_north_hills_6 +1 send_shelf_south_hills_6 +1 send_shelf_east_hills_6 +1 send_shelf_west_hills_6
   -1 arrive_shelf_hills_6 = 0
 breakage_shelf_hills_6: +0.98 arrive_shelf_hills_6 -1 sell_shelf_hills_6 = 0
 demand_shelf_hills_6: +1 sell_shelf_hills_6 <= 93
 arrival_bench_hills_6: +1 send_bench_north_hills_6 +1 send_bench_south_hills_6 +1 send_bench_east_hills_6 +1 send_bench_west_hills_6
   -1 arrive_bench_hills_6 = 0
 breakage_bench_hills_6: +0.98 arrive_bench_hills_6 -1 sell_bench_hills_6 = 0
 demand_bench_hills_6: +1 sell_bench_hills_6 <= 94
 arrival_stool_hills_6: +1 send_stool_north_hills_6 +1 send_stool_south_hills_6 +1 send_stool_east_hills_6 +1 send_stool_west_hills_6
   -1 arrive_stool_hills_6 = 0
 breakage_stool_hills_6: +0.98 arrive_stool_hills_6 -1 sell_stool_hills_6 = 0
 demand_stool_hills_6: +1 sell_stool_hills_6 <= 24
 accounts_7: -1 profit_7 +187 sell_chair_city_7 +181 sell_chair_coast_7 +189 sell_chair_hills_7
   +121 sell_table_city_7 +136 sell_table_coast_7 +114 sell_table_hills_7 +80 sell_desk_city_7
   +87 sell_desk_coast_7 +80 sell_desk_hills_7 +176 sell_shelf_city_7 +173 sell_shelf_coast_7
   +167 sell_shelf_hills_7 +189 sell_bench_city_7 +198 sell_bench_coast_7 +211 sell_bench_hills_7
   +198 sell_stool_city_7 +187 sell_stool_coast_7 +202 sell_stool_hills_7 -2 mill_north_7
   -3 dealer_north_7 -61 make_chair_north_7 -1.5 stock_chair_north_7 -4 send_chair_north_city_7
   -10 send_chair_north_coast_7 -9 send_chair_north_hills_7 -39 make_table_north_7 -1.5 stock_table_north_7
   -4 send_table_north_city_7 -10 send_table_north_coast_7 -9 send_table_north_hills_7 -18 make_desk_north_7
   -1.5 stock_desk_north_7 -4 send_desk_north_city_7 -10 send_desk_north_coast_7 -9 send_desk_north_hills_7
   -65 make_shelf_north_7 -1.5 stock_shelf_north_7 -4 send_shelf_north_city_7 -10 send_shelf_north_coast_7
   -9 send_shelf_north_hills_7 -67 make_bench_north_7 -1.5 stock_bench_north_7 -4 send_bench_north_city_7
   -10 send_bench_north_coast_7 -9 send_bench_north_hills_7 -56 make_stool_north_7 -1.5 stock_stool_north_7
   -4 send_stool_north_city_7 -10 send_stool_north_coast_7 -9 send_stool_north_hills_7 -2 mill_south_7
   -3 dealer_south_7 -61 make_chair_south_7 -1.5 stock_chair_south_7 -13 send_chair_south_city_7
   -13 send_chair_south_coast_7 -4 send_chair_south_hills_7 -36 make_table_south_7 -1.5 stock_table_south_7
   -13 send_table_south_city_7 -13 send_table_south_coast_7 -4 send_table_south_hills_7 -20 make_desk_south_7
   -1.5 stock_desk_south_7 -13 send_desk_south_city_7 -13 send_desk_south_coast_7 -4 send_desk_south_hills_7
   -62 make_shelf_south_7 -1.5 stock_shelf_south_7 -13 send_shelf_south_city_7 -13 send_shelf_south_coast_7
   -4 send_shelf_south_hills_7 -62 make_bench_south_7 -1.5 stock_bench_south_7 -13 send_bench_south_city_7
   -13 send_bench_south_coast_7 -4 send_bench_south_hills_7 -57 make_stool_south_7 -1.5 stock_stool_south_7
   -13 send_stool_south_city_7 -13 send_stool_south_coast_7 -4 send_stool_south_hills_7 -2 mill_east_7
   -3 dealer_east_7 -63 make_chair_east_7 -1.5 stock_chair_east_7 -5 send_chair_east_city_7
   -6 send_chair_east_coast_7 -3 send_chair_east_hills_7 -32 make_table_east_7 -1.5 stock_table_east_7
   -5 send_table_east_city_7 -6 send_table_east_coast_7 -3 send_table_east_hills_7 -16 make_desk_east_7
   -1.5 stock_desk_east_7 -5 send_desk_east_city_7 -6 send_desk_east_coast_7 -3 send_desk_east_hills_7
   -56 make_shelf_east_7 -1.5 stock_shelf_east_7 -5 send_shelf_east_city_7 -6 send_shelf_east_coast_7
   -3 send_shelf_east_hills_7 -63 make_bench_east_7 -1.5 stock_bench_east_7 -5 send_bench_east_city_7
   -6 send_bench_east_coast_7 -3 send_bench_east_hills_7 -55 make_stool_east_7 -1.5 stock_stool_east_7
   -5 send_stool_east_city_7 -6 send_stool_east_coast_7 -3 send_stool_east_hills_7 -2 mill_west_7
   -3 dealer_west_7 -57 make_chair_west_7 -1.5 stock_chair_west_7 -5 send_chair_west_city_7
   -10 send_chair_west_coast_7 -4 send_chair_west_hills_7 -29 make_table_west_7 -1.5 stock_table_west_7
   -5 send_table_west_city_7 -10 send_table_west_coast_7 -4 send_table_west_hills_7 -21 make_desk_west_7
   -1.5 stock_desk_west_7 -5 send_desk_west_city_7 -10 send_desk_west_coast_7 -4 send_desk_west_hills_7
   -68 make_shelf_west_7 -1.5 stock_shelf_west_7 -5 send_shelf_west_city_7 -10 send_shelf_west_coast_7
   -4 send_shelf_west_hills_7 -63 make_bench_west_7 -1.5 stock_bench_west_7 -5 send_bench_west_city_7
   -10 send_bench_west_coast_7 -4 send_bench_west_hills_7 -52 make_stool_west_7 -1.5 stock_stool_west_7
   -5 send_stool_west_city_7 -10 send_stool_west_coast_7 -4 send_stool_west_hills_7 = 0
 hours_north_7: +9 make_chair_north_7 +4 make_table_north_7 +2 make_desk_north_7 +9 make_shelf_north_7
   +9 make_bench_north_7 +7 make_stool_north_7 <= 1500
 minutes_north_7: +540 make_chair_north_7 +240 make_table_north_7 +120 make_desk_north_7 +540 make_shelf_north_7
   +540 make_bench_north_7 +420 make_stool_north_7 <= 100000
 wood_north_7: +12 make_chair_north_7 +14 make_table_north_7 +7 make_desk_north_7 +7 make_shelf_north_7
   +16 make_bench_north_7 +20 make_stool_north_7 -1 mill_north_7 -1 dealer_north_7 = 0
 mill_quota_north_7: +1 mill_north_7 <= 2500
 balance_chair_north_7: +1 make_chair_north_7 +1 stock_chair_north_6 -1 stock_chair_north_7 -1 send_chair_north_city_7
   -1 send_chair_north_coast_7 -1 send_chair_north_hills_7 = 0
 room_chair_north_7: +1 stock_chair_north_7 <= 80
 balance_table_north_7: +1 make_table_north_7 +1 stock_table_north_6 -1 stock_table_north_7 -1 send_table_north_city_7
   -1 send_table_north_coast_7 -1 send_table_north_hills_7 = 0
 room_table_north_7: +1 stock_table_north_7 <= 80
 balance_desk_north_7: +1 make_desk_north_7 +1 stock_desk_north_6 -1 stock_desk_north_7 -1 send_desk_north_city_7
   -1 send_desk_north_coast_7 -1 send_desk_north_hills_7 = 0
 room_desk_north_7: +1 stock_desk_north_7 <= 80
 balance_shelf_north_7: +1 make_shelf_north_7 +1 stock_shelf_north_6 -1 stock_shelf_north_7 -1 send_shelf_north_city_7
   -1 send_shelf_north_coast_7 -1 send_shelf_north_hills_7 = 0
 room_shelf_north_7: +1 stock_shelf_north_7 <= 80
 balance_bench_north_7: +1 make_bench_north_7 +1 stock_bench_north_6 -1 stock_bench_north_7 -1 send_bench_north_city_7
   -1 send_bench_north_coast_7 -1 send_bench_north_hills_7 = 0
 room_bench_north_7: +1 stock_bench_north_7 <= 80
 balance_stool_north_7: +1 make_stool_north_7 +1 stock_stool_north_6 -1 stock_stool_north_7 -1 send_stool_north_city_7
   -1 send_stool_north_coast_7 -1 send_stool_north_hills_7 = 0
 room_stool_north_7: +1 stock_stool_north_7 <= 80
 hours_south_7: +9 make_chair_south_7 +4 make_table_south_7 +2 make_desk_south_7 +9 make_shelf_south_7
   +9 make_bench_south_7 +7 make_stool_south_7 <= 1500
 minutes_south_7: +540 make_chair_south_7 +240 make_table_south_7 +120 make_desk_south_7 +540 make_shelf_south_7
   +540 make_bench_south_7 +420 make_stool_south_7 <= 100000
 wood_south_7: +12 make_chair_south_7 +14 make_table_south_7 +7 make_desk_south_7 +7 make_shelf_south_7
   +16 make_bench_south_7 +20 make_stool_south_7 -1 mill_south_7 -1 dealer_south_7 = 0
 mill_quota_south_7: +1 mill_south_7 <= 2500
 balance_chair_south_7: +1 make_chair_south_7 +1 stock_chair_south_6 -1 stock_chair_south_7 -1 send_chair_south_city_7
   -1 send_chair_south_coast_7 -1 send_chair_south_hills_7 = 0
 room_chair_south_7: +1 stock_chair_south_7 <= 80
 balance_table_south_7: +1 make_table_south_7 +1 stock_table_south_6 -1 stock_table_south_7 -1 send_table_south_city_7
   -1 send_table_south_coast_7 -1 send_table_south_hills_7 = 0
 room_table_south_7: +1 stock_table_south_7 <= 80
 balance_desk_south_7: +1 make_desk_south_7 +1 stock_desk_south_6 -1 stock_desk_south_7 -1 send_desk_south_city_7
   -1 send_desk_south_coast_7 -1 send_desk_south_hills_7 = 0
 room_desk_south_7: +1 stock_desk_south_7 <= 80
 balance_shelf_south_7: +1 make_shelf_south_7 +1 stock_shelf_south_6 -1 stock_shelf_south_7 -1 send_shelf_south_city_7
   -1 send_shelf_south_coast_7 -1 send_shelf_south_hills_7 = 0
 room_shelf_south_7: +1 stock_shelf_south_7 <= 80
 balance_bench_south_7: +1 make_bench_south_7 +1 stock_bench_south_6 -1 stock_bench_south_7 -1 send_bench_south_city_7
   -1 send_bench_south_coast_7 -1 send_bench_south_hills_7 = 0
 room_bench_south_7: +1 stock_bench_south_7 <= 80
 balance_stool_south_7: +1 make_stool_south_7 +1 stock_stool_south_6 -1 stock_stool_south_7 -1 send_stool_south_city_7
   -1 send_stool_south_coast_7 -1 send_stool_south_hills_7 = 0
 room_stool_south_7: +1 stock_stool_south_7 <= 80
 hours_east_7: +9 make_chair_east_7 +4 make_table_east_7 +2 make_desk_east_7 +9 make_shelf_east_7
   +9 make_bench_east_7 +7 make_stool_east_7 <= 1500
 minutes_east_7: +540 make_chair_east_7 +240 make_table_east_7 +120 make_desk_east_7 +540 make_shelf_east_7
   +540 make_bench_east_7 +420 make_stool_east_7 <= 100000
 wood_east_7: +12 make_chair_east_7 +14 make_table_east_7 +7 make_desk_east_7 +7 make_shelf_east_7
   +16 make_bench_east_7 +20 make_stool_east_7 -1 mill_east_7 -1 dealer_east_7 = 0
 mill_quota_east_7: +1 mill_east_7 <= 2500
 balance_chair_east_7: +1 make_chair_east_7 +1 stock_chair_east_6 -1 stock_chair_east_7 -1 send_chair_east_city_7
   -1 send_chair_east_coast_7 -1 send_chair_east_hills_7 = 0
 room_chair_east_7: +1 stock_chair_east_7 <= 80
 balance_table_east_7: +1 make_table_east_7 +1 stock_table_east_6 -1 stock_table_east_7 -1 send_table_east_city_7
   -1 send_table_east_coast_7 -1 send_table_east_hills_7 = 0
 room_table_east_7: +1 stock_table_east_7 <= 80
 balance_desk_east_7: +1 make_desk_east_7 +1 stock_desk_east_6 -1 stock_desk_east_7 -1 send_desk_east_city_7
   -1 send_desk_east_coast_7 -1 send_desk_east_hills_7 = 0
 room_desk_east_7: +1 stock_desk_east_7 <= 80
 balance_shelf_east_7: +1 make_shelf_east_7 +1 stock_shelf_east_6 -1 stock_shelf_east_7 -1 send_shelf_east_city_7
   -1 send_shelf_east_coast_7 -1 send_shelf_east_hills_7 = 0
 room_shelf_east_7: +1 stock_shelf_east_7 <= 80
 balance_bench_east_7: +1 make_bench_east_7 +1 stock_bench_east_6 -1 stock_bench_east_7 -1 send_bench_east_city_7
   -1 send_bench_east_coast_7 -1 send_bench_east_hills_7 = 0
 room_bench_east_7: +1 stock_bench_east_7 <= 80
 balance_stool_east_7: +1 make_stool_east_7 +1 stock_stool_east_6 -1 stock_stool_east_7 -1 send_stool_east_city_7
   -1 send_stool_east_coast_7 -1 send_stool_east_hills_7 = 0
 room_stool_east_7: +1 stock_stool_east_7 <= 80
 hours_west_7: +9 make_chair_west_7 +4 make_table_west_7 +2 make_desk_west_7 +9 make_shelf_west_7
   +9 make_bench_west_7 +7 make_stool_west_7 <= 1500
 minutes_west_7: +540 make_chair_west_7 +240 make_table_west_7 +120 make_desk_west_7 +540 make_shelf_west_7
   +540 make_bench_west_7 +420 make_stool_west_7 <= 100000
 wood_west_7: +12 make_chair_west_7 +14 make_table_west_7 +7 make_desk_west_7 +7 make_shelf_west_7
   +16 make_bench_west_7 +20 make_stool_west_7 -1 mill_west_7 -1 dealer_west_7 = 0
 mill_quota_west_7: +1 mill_west_7 <= 2500
 balance_chair_west_7: +1 make_chair_west_7 +1 stock_chair_west_6 -1 stock_chair_west_7 -1 send_chair_west_city_7
   -1 send_chair_west_coast_7 -1 send_chair_west_hills_7 = 0
 room_chair_west_7: +1 stock_chair_west_7 <= 80
 balance_table_west_7: +1 make_table_west_7 +1 stock_table_west_6 -1 stock_table_west_7 -1 send_table_west_city_7
   -1 send_table_west_coast_7 -1 send_table_west_hills_7 = 0
 room_table_west_7: +1 stock_table_west_7 <= 80
 balance_desk_west_7: +1 make_desk_west_7 +1 stock_desk_west_6 -1 stock_desk_west_7 -1 send_desk_west_city_7
   -1 send_desk_west_coast_7 -1 send_desk_west_hills_7 = 0
 room_desk_west_7: +1 stock_desk_west_7 <= 80
 balance_shelf_west_7: +1 make_shelf_west_7 +1 stock_shelf_west_6 -1 stock_shelf_west_7 -1 send_shelf_west_city_7
   -1 send_shelf_west_coast_7 -1 send_shelf_west_hills_7 = 0
 room_shelf_west_7: +1 stock_shelf_west_7 <= 80
 balance_bench_west_7: +1 make_bench_west_7 +1 stock_bench_west_6 -1 stock_bench_west_7 -1 send_bench_west_city_7
   -1 send_bench_west_coast_7 -1 send_bench_west_hills_7 = 0
 room_bench_west_7: +1 stock_bench_west_7 <= 80
 balance_stool_west_7: +1 make_stool_west_7 +1 stock_stool_west_6 -1 stock_stool_west_7 -1 send_stool_west_city_7
   -1 send_stool_west_coast_7 -1 send_stool_west_hills_7 = 0
 room_stool_west_7: +1 stock_stool_west_7 <= 80
 arrival_chair_city_7: +1 send_chair_north_city_7 +1 send_chair_south_city_7 +1 send_chair_east_city_7 +1 send_chair_west_city_7
   -1 arrive_chair_city_7 = 0
 breakage_chair_city_7: +0.98 arrive_chair_city_7 -1 sell_chair_city_7 = 0
 demand_chair_city_7: +1 sell_chair_city_7 <= 74
 arrival_table_city_7: +1 send_table_north_city_7 +1 send_table_south_city_7 +1 send_table_east_city_7 +1 send_table_west_city_7
   -1 arrive_table_city_7 = 0
 breakage_table_city_7: +0.98 arrive_table_city_7 -1 sell_table_city_7 = 0
 demand_table_city_7: +1 sell_table_city_7 <= 57
 arrival_desk_city_7: +1 send_desk_north_city_7 +1 send_desk_south_city_7 +1 send_desk_east_city_7 +1 send_desk_west_city_7
   -1 arrive_desk_city_7 = 0
 breakage_desk_city_7: +0.98 arrive_desk_city_7 -1 sell_desk_city_7 = 0
 demand_desk_city_7: +1 sell_desk_city_7 <= 62
 arrival_shelf_city_7: +1 send_shelf_north_city_7 +1 send_shelf_south_city_7 +1 send_shelf_east_city_7 +1 send_shelf_west_city_7
   -1 arrive_shelf_city_7 = 0
 breakage_shelf_city_7: +0.98 arrive_shelf_city_7 -1 sell_shelf_city_7 = 0
 demand_shelf_city_7: +1 sell_shelf_city_7 <= 45
 arrival_bench_city_7: +1 send_bench_north_city_7 +1 send_bench_south_city_7 +1 send_bench_east_city_7 +1 send_bench_west_city_7
   -1 arrive_bench_city_7 = 0
 breakage_bench_city_7: +0.98 arrive_bench_city_7 -1 sell_bench_city_7 = 0
 demand_bench_city_7: +1 sell_bench_city_7 <= 77
 arrival_stool_city_7: +1 send_stool_north_city_7 +1 send_stool_south_city_7 +1 send_stool_east_city_7 +1 send_stool_west_city_7
   -1 arrive_stool_city_7 = 0
 breakage_stool_city_7: +0.98 arrive_stool_city_7 -1 sell_stool_city_7 = 0
 demand_stool_city_7: +1 sell_stool_city_7 <= 72
 arrival_chair_coast_7: +1 send_chair_north_coast_7 +1 send_chair_south_coast_7 +1 send_chair_east_coast_7 +1 send_chair_west_coast_7
   -1 arrive_chair_coast_7 = 0
 breakage_chair_coast_7: +0.98 arrive_chair_coast_7 -1 sell_chair_coast_7 = 0
 demand_chair_coast_7: +1 sell_chair_coast_7 <= 74
 arrival_table_coast_7: +1 send_table_north_coast_7 +1 send_table_south_coast_7 +1 send_table_east_coast_7 +1 send_table_west_coast_7
   -1 arrive_table_coast_7 = 0
 breakage_table_coast_7: +0.98 arrive_table_coast_7 -1 sell_table_coast_7 = 0
 demand_table_coast_7: +1 sell_table_coast_7 <= 21
 arrival_desk_coast_7: +1 send_desk_north_coast_7 +1 send_desk_south_coast_7 +1 send_desk_east_coast_7 +1 send_desk_west_coast_7
   -1 arrive_desk_coast_7 = 0
 breakage_desk_coast_7: +0.98 arrive_desk_coast_7 -1 sell_desk_coast_7 = 0
 demand_desk_coast_7: +1 sell_desk_coast_7 <= 89
 arrival_shelf_coast_7: +1 send_shelf_north_coast_7 +1 send_shelf_south_coast_7 +1 send_shelf_east_coast_7 +1 send_shelf_west_coast_7
   -1 arrive_shelf_coast_7 = 0
 breakage_shelf_coast_7: +0.98 arrive_shelf_coast_7 -1 sell_shelf_coast_7 = 0
 demand_shelf_coast_7: +1 sell_shelf_coast_7 <= 76
 arrival_bench_coast_7: +1 send_bench_north_coast_7 +1 send_bench_south_coast_7 +1 send_bench_east_coast_7 +1 send_bench_west_coast_7
   -1 arrive_bench_coast_7 = 0
 breakage_bench_coast_7: +0.98 arrive_bench_coast_7 -1 sell_bench_coast_7 = 0
 demand_bench_coast_7: +1 sell_bench_coast_7 <= 57
 arrival_stool_coast_7: +1 send_stool_north_coast_7 +1 send_stool_south_coast_7 +1 send_stool_east_coast_7 +1 send_stool_west_coast_7
   -1 arrive_stool_coast_7 = 0
 breakage_stool_coast_7: +0.98 arrive_stool_coast_7 -1 sell_stool_coast_7 = 0
 demand_stool_coast_7: +1 sell_stool_coast_7 <= 85
 arrival_chair_hills_7: +1 send_chair_north_hills_7 +1 send_chair_south_hills_7 +1 send_chair_east_hills_7 +1 send_chair_west_hills_7
   -1 arrive_chair_hills_7 = 0
 breakage_chair_hills_7: +0.98 arrive_chair_hills_7 -1 sell_chair_hills_7 = 0
 demand_chair_hills_7: +1 sell_chair_hills_7 <= 46
 arrival_table_hills_7: +1 send_table_north_hills_7 +1 send_table_south_hills_7 +1 send_table_east_hills_7 +1 send_table_west_hills_7
   -1 arrive_table_hills_7 = 0
 breakage_table_hills_7: +0.98 arrive_table_hills_7 -1 sell_table_hills_7 = 0
 demand_table_hills_7: +1 sell_table_hills_7 <= 52
 arrival_desk_hills_7: +1 send_desk_north_hills_7 +1 send_desk_south_hills_7 +1 send_desk_east_hills_7 +1 send_desk_west_hills_7
   -1 arrive_desk_hills_7 = 0
 breakage_desk_hills_7: +0.98 arrive_desk_hills_7 -1 sell_desk_hills_7 = 0
 demand_desk_hills_7: +1 sell_desk_hills_7 <= 108
 arrival_shelf_hills_7: +1 send_shelf_north_hills_7 +1 send_shelf_south_hills_7 +1 send_shelf_east_hills_7 +1 send_shelf_west_hills_7
   -1 arrive_shelf_hills_7 = 0
 breakage_shelf_hills_7: +0.98 arrive_shelf_hills_7 -1 sell_shelf_hills_7 = 0
 demand_shelf_hills_7: +1 sell_shelf_hills_7 <= 38
 arrival_bench_hills_7: +1 send_bench_north_hills_7 +1 send_bench_south_hills_7 +1 send_bench_east_hills_7 +1 send_bench_west_hills_7
   -1 arrive_bench_hills_7 = 0
 breakage_bench_hills_7: +0.98 arrive_bench_hills_7 -1 sell_bench_hills_7 = 0
 demand_bench_hills_7: +1 sell_bench_hills_7 <= 106
 arrival_stool_hills_7: +1 send_stool_north_hills_7 +1 send_stool_south_hills_7 +1 send_stool_east_hills_7 +1 send_stool_west_hills_7
   -1 arrive_stool_hills_7 = 0
 breakage_stool_hills_7: +0.98 arrive_stool_hills_7 -1 sell_stool_hills_7 = 0
 demand_stool_hills_7: +1 sell_stool_hills_7 <= 97
 accounts_8: -1 profit_8 +175 sell_chair_city_8 +188 sell_chair_coast_8 +175 sell_chair_hills_8
   +141 sell_table_city_8 +136 sell_table_coast_8 +122 sell_table_hills_8 +77 sell_desk_city_8
   +76 sell_desk_coast_8 +69 sell_desk_hills_8 +174 sell_shelf_city_8 +173 sell_shelf_coast_8
   +158 sell_shelf_hills_8 +205 sell_bench_city_8 +200 sell_bench_coast_8 +187 sell_bench_hills_8
   +201 sell_stool_city_8 +192 sell_stool_coast_8 +187 sell_stool_hills_8 -2 mill_north_8
   -3 dealer_north_8 -61 make_chair_north_8 -1.5 stock_chair_north_8 -4 send_chair_north_city_8
   -10 send_chair_north_coast_8 -9 send_chair_north_hills_8 -39 make_table_north_8 -1.5 stock_table_north_8
   -4 send_table_north_city_8 -10 send_table_north_coast_8 -9 send_table_north_hills_8 -18 make_desk_north_8
   -1.5 stock_desk_north_8 -4 send_desk_north_city_8 -10 send_desk_north_coast_8 -9 send_desk_north_hills_8
   -65 make_shelf_north_8 -1.5 stock_shelf_north_8 -4 send_shelf_north_city_8 -10 send_shelf_north_coast_8
   -9 send_shelf_north_hills_8 -67 make_bench_north_8 -1.5 stock_bench_north_8 -4 send_bench_north_city_8
   -10 send_bench_north_coast_8 -9 send_bench_north_hills_8 -56 make_stool_north_8 -1.5 stock_stool_north_8
   -4 send_stool_north_city_8 -10 send_stool_north_coast_8 -9 send_stool_north_hills_8 -2 mill_south_8
   -3 dealer_south_8 -61 make_chair_south_8 -1.5 stock_chair_south_8 -13 send_chair_south_city_8
   -13 send_chair_south_coast_8 -4 send_chair_south_hills_8 -36 make_table_south_8 -1.5 stock_table_south_8
   -13 send_table_south_city_8 -13 send_table_south_coast_8 -4 send_table_south_hills_8 -20 make_desk_south_8
   -1.5 stock_desk_south_8 -13 send_desk_south_city_8 -13 send_desk_south_coast_8 -4 send_desk_south_hills_8
   -62 make_shelf_south_8 -1.5 stock_shelf_south_8 -13 send_shelf_south_city_8 -13 send_shelf_south_coast_8
   -4 send_shelf_south_hills_8 -62 make_bench_south_8 -1.5 stock_bench_south_8 -13 send_bench_south_city_8
   -13 send_bench_south_coast_8 -4 send_bench_south_hills_8 -57 make_stool_south_8 -1.5 stock_stool_south_8
   -13 send_stool_south_city_8 -13 send_stool_south_coast_8 -4 send_stool_south_hills_8 -2 mill_east_8
   -3 dealer_east_8 -63 make_chair_east_8 -1.5 stock_chair_east_8 -5 send_chair_east_city_8
   -6 send_chair_east_coast_8 -3 send_chair_east_hills_8 -32 make_table_east_8 -1.5 stock_table_east_8
   -5 send_table_east_city_8 -6 send_table_east_coast_8 -3 send_table_east_hills_8 -16 make_desk_east_8
   -1.5 stock_desk_east_8 -5 send_desk_east_city_8 -6 send_desk_east_coast_8 -3 send_desk_east_hills_8
   -56 make_shelf_east_8 -1.5 stock_shelf_east_8 -5 send_shelf_east_city_8 -6 send_shelf_east_coast_8
   -3 send_shelf_east_hills_8 -63 make_bench_east_8 -1.5 stock_bench_east_8 -5 send_bench_east_city_8
   -6 send_bench_east_coast_8 -3 send_bench_east_hills_8 -55 make_stool_east_8 -1.5 stock_stool_east_8
   -5 send_stool_east_city_8 -6 send_stool_east_coast_8 -3 send_stool_east_hills_8 -2 mill_west_8
   -3 dealer_west_8 -57 make_chair_west_8 -1.5 stock_chair_west_8 -5 send_chair_west_city_8
   -10 send_chair_west_coast_8 -4 send_chair_west_hills_8 -29 make_table_west_8 -1.5 stock_table_west_8
   -5 send_table_west_city_8 -10 send_table_west_coast_8 -4 send_table_west_hills_8 -21 make_desk_west_8
   -1.5 stock_desk_west_8 -5 send_desk_west_city_8 -10 send_desk_west_coast_8 -4 send_desk_west_hills_8
   -68 make_shelf_west_8 -1.5 stock_shelf_west_8 -5 send_shelf_west_city_8 -10 send_shelf_west_coast_8
   -4 send_shelf_west_hills_8 -63 make_bench_west_8 -1.5 stock_bench_west_8 -5 send_bench_west_city_8
   -10 send_bench_west_coast_8 -4 send_bench_west_hills_8 -52 make_stool_west_8 -1.5 stock_stool_west_8
   -5 send_stool_west_city_8 -10 send_stool_west_coast_8 -4 send_stool_west_hills_8 = 0
 hours_north_8: +9 make_chair_north_8 +4 make_table_north_8 +2 make_desk_north_8 +9 make_shelf_north_8
   +9 make_bench_north_8 +7 make_stool_north_8 <= 1500
 minutes_north_8: +540 make_chair_north_8 +240 make_table_north_8 +120 make_desk_north_8 +540 make_shelf_north_8
   +540 make_bench_north_8 +420 make_stool_north_8 <= 100000
 wood_north_8: +12 make_chair_north_8 +14 make_table_north_8 +7 make_desk_north_8 +7 make_shelf_north_8
   +16 make_bench_north_8 +20 make_stool_north_8 -1 mill_north_8 -1 dealer_north_8 = 0
 mill_quota_north_8: +1 mill_north_8 <= 2500
 balance_chair_north_8: +1 make_chair_north_8 +1 stock_chair_north_7 -1 stock_chair_north_8 -1 send_chair_north_city_8
   -1 send_chair_north_coast_8 -1 send_chair_north_hills_8 = 0
 room_chair_north_8: +1 stock_chair_north_8 <= 80
 balance_table_north_8: +1 make_table_north_8 +1 stock_table_north_7 -1 stock_table_north_8 -1 send_table_north_city_8
   -1 send_table_north_coast_8 -1 send_table_north_hills_8 = 0
 room_table_north_8: +1 stock_table_north_8 <= 80
 balance_desk_north_8: +1 make_desk_north_8 +1 stock_desk_north_7 -1 stock_desk_north_8 -1 send_desk_north_city_8
   -1 send_desk_north_coast_8 -1 send_desk_north_hills_8 = 0
 room_desk_north_8: +1 stock_desk_north_8 <= 80
 balance_shelf_north_8: +1 make_shelf_north_8 +1 stock_shelf_north_7 -1 stock_shelf_north_8 -1 send_shelf_north_city_8
   -1 send_shelf_north_coast_8 -1 send_shelf_north_hills_8 = 0
 room_shelf_north_8: +1 stock_shelf_north_8 <= 80
 balance_bench_north_8: +1 make_bench_north_8 +1 stock_bench_north_7 -1 stock_bench_north_8 -1 send_bench_north_city_8
   -1 send_bench_north_coast_8 -1 send_bench_north_hills_8 = 0
 room_bench_north_8: +1 stock_bench_north_8 <= 80
 balance_stool_north_8: +1 make_stool_north_8 +1 stock_stool_north_7 -1 stock_stool_north_8 -1 send_stool_north_city_8
   -1 send_stool_north_coast_8 -1 send_stool_north_hills_8 = 0
 room_stool_north_8: +1 stock_stool_north_8 <= 80
 hours_south_8: +9 make_chair_south_8 +4 make_table_south_8 +2 make_desk_south_8 +9 make_shelf_south_8
   +9 make_bench_south_8 +7 make_stool_south_8 <= 0
 minutes_south_8: +540 make_chair_south_8 +240 make_table_south_8 +120 make_desk_south_8 +540 make_shelf_south_8
   +540 make_bench_south_8 +420 make_stool_south_8 <= 100000
 wood_south_8: +12 make_chair_south_8 +14 make_table_south_8 +7 make_desk_south_8 +7 make_shelf_south_8
   +16 make_bench_south_8 +20 make_stool_south_8 -1 mill_south_8 -1 dealer_south_8 = 0
 mill_quota_south_8: +1 mill_south_8 <= 2500
 balance_chair_south_8: +1 make_chair_south_8 +1 stock_chair_south_7 -1 stock_chair_south_8 -1 send_chair_south_city_8
   -1 send_chair_south_coast_8 -1 send_chair_south_hills_8 = 0
 room_chair_south_8: +1 stock_chair_south_8 <= 80
 balance_table_south_8: +1 make_table_south_8 +1 stock_table_south_7 -1 stock_table_south_8 -1 send_table_south_city_8
   -1 send_table_south_coast_8 -1 send_table_south_hills_8 = 0
 room_table_south_8: +1 stock_table_south_8 <= 80
 balance_desk_south_8: +1 make_desk_south_8 +1 stock_desk_south_7 -1 stock_desk_south_8 -1 send_desk_south_city_8
   -1 send_desk_south_coast_8 -1 send_desk_south_hills_8 = 0
 room_desk_south_8: +1 stock_desk_south_8 <= 80
 balance_shelf_south_8: +1 make_shelf_south_8 +1 stock_shelf_south_7 -1 stock_shelf_south_8 -1 send_shelf_south_city_8
   -1 send_shelf_south_coast_8 -1 send_shelf_south_hills_8 = 0
 room_shelf_south_8: +1 stock_shelf_south_8 <= 80
 balance_bench_south_8: +1 make_bench_south_8 +1 stock_bench_south_7 -1 stock_bench_south_8 -1 send_bench_south_city_8
   -1 send_bench_south_coast_8 -1 send_bench_south_hills_8 = 0
 room_bench_south_8: +1 stock_bench_south_8 <= 80
 balance_stool_south_8: +1 make_stool_south_8 +1 stock_stool_south_7 -1 stock_stool_south_8 -1 send_stool_south_city_8
   -1 send_stool_south_coast_8 -1 send_stool_south_hills_8 = 0
 room_stool_south_8: +1 stock_stool_south_8 <= 80
 hours_east_8: +9 make_chair_east_8 +4 make_table_east_8 +2 make_desk_east_8 +9 make_shelf_east_8
   +9 make_bench_east_8 +7 make_stool_east_8 <= 1500
 minutes_east_8: +540 make_chair_east_8 +240 make_table_east_8 +120 make_desk_east_8 +540 make_shelf_east_8
   +540 make_bench_east_8 +420 make_stool_east_8 <= 100000
 wood_east_8: +12 make_chair_east_8 +14 make_table_east_8 +7 make_desk_east_8 +7 make_shelf_east_8
   +16 make_bench_east_8 +20 make_stool_east_8 -1 mill_east_8 -1 dealer_east_8 = 0
 mill_quota_east_8: +1 mill_east_8 <= 2500
 balance_chair_east_8: +1 make_chair_east_8 +1 stock_chair_east_7 -1 stock_chair_east_8 -1 send_chair_east_city_8
   -1 send_chair_east_coast_8 -1 send_chair_east_hills_8 = 0
 room_chair_east_8: +1 stock_chair_east_8 <= 80
 balance_table_east_8: +1 make_table_east_8 +1 stock_table_east_7 -1 stock_table_east_8 -1 send_table_east_city_8
   -1 send_table_east_coast_8 -1 send_table_east_hills_8 = 0
 room_table_east_8: +1 stock_table_east_8 <= 80
 balance_desk_east_8: +1 make_desk_east_8 +1 stock_desk_east_7 -1 stock_desk_east_8 -1 send_desk_east_city_8
   -1 send_desk_east_coast_8 -1 send_desk_east_hills_8 = 0
 room_desk_east_8: +1 stock_desk_east_8 <= 80
 balance_shelf_east_8: +1 make_shelf_east_8 +1 stock_shelf_east_7 -1 stock_shelf_east_8 -1 send_shelf_east_city_8
   -1 send_shelf_east_coast_8 -1 send_shelf_east_hills_8 = 0
 room_shelf_east_8: +1 stock_shelf_east_8 <= 80
 balance_bench_east_8: +1 make_bench_east_8 +1 stock_bench_east_7 -1 stock_bench_east_8 -1 send_bench_east_city_8
   -1 send_bench_east_coast_8 -1 send_bench_east_hills_8 = 0
 room_bench_east_8: +1 stock_bench_east_8 <= 80
 balance_stool_east_8: +1 make_stool_east_8 +1 stock_stool_east_7 -1 stock_stool_east_8 -1 send_stool_east_city_8
   -1 send_stool_east_coast_8 -1 send_stool_east_hills_8 = 0
 room_stool_east_8: +1 stock_stool_east_8 <= 80
 hours_west_8: +9 make_chair_west_8 +4 make_table_west_8 +2 make_desk_west_8 +9 make_shelf_west_8
   +9 make_bench_west_8 +7 make_stool_west_8 <= 1500
 minutes_west_8: +540 make_chair_west_8 +240 make_table_west_8 +120 make_desk_west_8 +540 make_shelf_west_8
   +540 make_bench_west_8 +420 make_stool_west_8 <= 100000
 wood_west_8: +12 make_chair_west_8 +14 make_table_west_8 +7 make_desk_west_8 +7 make_shelf_west_8
   +16 make_bench_west_8 +20 make_stool_west_8 -1 mill_west_8 -1 dealer_west_8 = 0
 mill_quota_west_8: +1 mill_west_8 <= 2500
 balance_chair_west_8: +1 make_chair_west_8 +1 stock_chair_west_7 -1 stock_chair_west_8 -1 send_chair_west_city_8
   -1 send_chair_west_coast_8 -1 send_chair_west_hills_8 = 0
 room_chair_west_8: +1 stock_chair_west_8 <= 80
 balance_table_west_8: +1 make_table_west_8 +1 stock_table_west_7 -1 stock_table_west_8 -1 send_table_west_city_8
   -1 send_table_west_coast_8 -1 send_table_west_hills_8 = 0
 room_table_west_8: +1 stock_table_west_8 <= 80
 balance_desk_west_8: +1 make_desk_west_8 +1 stock_desk_west_7 -1 stock_desk_west_8 -1 send_desk_west_city_8
   -1 send_desk_west_coast_8 -1 send_desk_west_hills_8 = 0
 room_desk_west_8: +1 stock_desk_west_8 <= 80
 balance_shelf_west_8: +1 make_shelf_west_8 +1 stock_shelf_west_7 -1 stock_shelf_west_8 -1 send_shelf_west_city_8
   -1 send_shelf_west_coast_8 -1 send_shelf_west_hills_8 = 0
 room_shelf_west_8: +1 stock_shelf_west_8 <= 80
 balance_bench_west_8: +1 make_bench_west_8 +1 stock_bench_west_7 -1 stock_bench_west_8 -1 send_bench_west_city_8
   -1 send_bench_west_coast_8 -1 send_bench_west_hills_8 = 0
 room_bench_west_8: +1 stock_bench_west_8 <= 80
 balance_stool_west_8: +1 make_stool_west_8 +1 stock_stool_west_7 -1 stock_stool_west_8 -1 send_stool_west_city_8
   -1 send_stool_west_coast_8 -1 send_stool_west_hills_8 = 0
 room_stool_west_8: +1 stock_stool_west_8 <= 80
 arrival_chair_city_8: +1 send_chair_north_city_8 +1 send_chair_south_city_8 +1 send_chair_east_city_8 +1 send_chair_west_city_8
   -1 arrive_chair_city_8 = 0
 breakage_chair_city_8: +0.98 arrive_chair_city_8 -1 sell_chair_city_8 = 0
 demand_chair_city_8: +1 sell_chair_city_8 <= 91
 arrival_table_city_8: +1 send_table_north_city_8 +1 send_table_south_city_8 +1 send_table_east_city_8 +1 send_table_west_city_8
   -1 arrive_table_city_8 = 0
 breakage_table_city_8: +0.98 arrive_table_city_8 -1 sell_table_city_8 = 0
 demand_table_city_8: +1 sell_table_city_8 <= 73
 arrival_desk_city_8: +1 send_desk_north_city_8 +1 send_desk_south_city_8 +1 send_desk_east_city_8 +1 send_desk_west_city_8
   -1 arrive_desk_city_8 = 0
 breakage_desk_city_8: +0.98 arrive_desk_city_8 -1 sell_desk_city_8 = 0
 demand_desk_city_8: +1 sell_desk_city_8 <= 29
 arrival_shelf_city_8: +1 send_shelf_north_city_8 +1 send_shelf_south_city_8 +1 send_shelf_east_city_8 +1 send_shelf_west_city_8
   -1 arrive_shelf_city_8 = 0
 breakage_shelf_city_8: +0.98 arrive_shelf_city_8 -1 sell_shelf_city_8 = 0
 demand_shelf_city_8: +1 sell_shelf_city_8 <= 82
 arrival_bench_city_8: +1 send_bench_north_city_8 +1 send_bench_south_city_8 +1 send_bench_east_city_8 +1 send_bench_west_city_8
   -1 arrive_bench_city_8 = 0
 breakage_bench_city_8: +0.98 arrive_bench_city_8 -1 sell_bench_city_8 = 0
 demand_bench_city_8: +1 sell_bench_city_8 <= 43
 arrival_stool_city_8: +1 send_stool_north_city_8 +1 send_stool_south_city_8 +1 send_stool_east_city_8 +1 send_stool_west_city_8
   -1 arrive_stool_city_8 = 0
 breakage_stool_city_8: +0.98 arrive_stool_city_8 -1 sell_stool_city_8 = 0
 demand_stool_city_8: +1 sell_stool_city_8 <= 45
 arrival_chair_coast_8: +1 send_chair_north_coast_8 +1 send_chair_south_coast_8 +1 send_chair_east_coast_8 +1 send_chair_west_coast_8
   -1 arrive_chair_coast_8 = 0
 breakage_chair_coast_8: +0.98 arrive_chair_coast_8 -1 sell_chair_coast_8 = 0
 demand_chair_coast_8: +1 sell_chair_coast_8 <= 108
 arrival_table_coast_8: +1 send_table_north_coast_8 +1 send_table_south_coast_8 +1 send_table_east_coast_8 +1 send_table_west_coast_8
   -1 arrive_table_coast_8 = 0
 breakage_table_coast_8: +0.98 arrive_table_coast_8 -1 sell_table_coast_8 = 0
 demand_table_coast_8: +1 sell_table_coast_8 <= 86
 arrival_desk_coast_8: +1 send_desk_north_coast_8 +1 send_desk_south_coast_8 +1 send_desk_east_coast_8 +1 send_desk_west_coast_8
   -1 arrive_desk_coast_8 = 0
 breakage_desk_coast_8: +0.98 arrive_desk_coast_8 -1 sell_desk_coast_8 = 0
 demand_desk_coast_8: +1 sell_desk_coast_8 <= 76
 arrival_shelf_coast_8: +1 send_shelf_north_coast_8 +1 send_shelf_south_coast_8 +1 send_shelf_east_coast_8 +1 send_shelf_west_coast_8
   -1 arrive_shelf_coast_8 = 0
 breakage_shelf_coast_8: +0.98 arrive_shelf_coast_8 -1 sell_shelf_coast_8 = 0
 demand_shelf_coast_8: +1 sell_shelf_coast_8 <= 68
 arrival_bench_coast_8: +1 send_bench_north_coast_8 +1 send_bench_south_coast_8 +1 send_bench_east_coast_8 +1 send_bench_west_coast_8
   -1 arrive_bench_coast_8 = 0
 breakage_bench_coast_8: +0.98 arrive_bench_coast_8 -1 sell_bench_coast_8 = 0
 demand_bench_coast_8: +1 sell_bench_coast_8 <= 64
 arrival_stool_coast_8: +1 send_stool_north_coast_8 +1 send_stool_south_coast_8 +1 send_stool_east_coast_8 +1 send_stool_west_coast_8
   -1 arrive_stool_coast_8 = 0
 breakage_stool_coast_8: +0.98 arrive_stool_coast_8 -1 sell_stool_coast_8 = 0
 demand_stool_coast_8: +1 sell_stool_coast_8 <= 67
 arrival_chair_hills_8: +1 send_chair_north_hills_8 +1 send_chair_south_hills_8 +1 send_chair_east_hills_8 +1 send_chair_west_hills_8
   -1 arrive_chair_hills_8 = 0
 breakage_chair_hills_8: +0.98 arrive_chair_hills_8 -1 sell_chair_hills_8 = 0
 demand_chair_hills_8: +1 sell_chair_hills_8 <= 43
 arrival_table_hills_8: +1 send_table_north_hills_8 +1 send_table_south_hills_8 +1 send_table_east_hills_8 +1 send_table_west_hills_8
   -1 arrive_table_hills_8 = 0
 breakage_table_hills_8: +0.98 arrive_table_hills_8 -1 sell_table_hills_8 = 0
 demand_table_hills_8: +1 sell_table_hills_8 <= 91
 arrival_desk_hills_8: +1 send_desk_north_hills_8 +1 send_desk_south_hills_8 +1 send_desk_east_hills_8 +1 send_desk_west_hills_8
   -1 arrive_desk_hills_8 = 0
 breakage_desk_hills_8: +0.98 arrive_desk_hills_8 -1 sell_desk_hills_8 = 0
 demand_desk_hills_8: +1 sell_desk_hills_8 <= 81
 arrival_shelf_hills_8: +1 send_shelf_north_hills_8 +1 send_shelf_south_hills_8 +1 send_shelf_east_hills_8 +1 send_shelf_west_hills_8
   -1 arrive_shelf_hills_8 = 0
 breakage_shelf_hills_8: +0.98 arrive_shelf_hills_8 -1 sell_shelf_hills_8 = 0
 demand_shelf_hills_8: +1 sell_shelf_hills_8 <= 60
 arrival_bench_hills_8: +1 send_bench_north_hills_8 +1 send_bench_south_hills_8 +1 send_bench_east_hills_8 +1 send_bench_west_hills_8
   -1 arrive_bench_hills_8 = 0
 breakage_bench_hills_8: +0.98 arrive_bench_hills_8 -1 sell_bench_hills_8 = 0
 demand_bench_hills_8: +1 sell_bench_hills_8 <= 55
 arrival_stool_hills_8: +1 send_stool_north_hills_8 +1 send_stool_south_hills_8 +1 send_stool_east_hills_8 +1 send_stool_west_hills_8
   -1 arrive_stool_hills_8 = 0
 breakage_stool_hills_8: +0.98 arrive_stool_hills_8 -1 sell_stool_hills_8 = 0
 demand_stool_hills_8: +1 sell_stool_hills_8 <= 35
 accounts_9: -1 profit_9 +176 sell_chair_city_9 +170 sell_chair_coast_9 +173 sell_chair_hills_9
   +116 sell_table_city_9 +123 sell_table_coast_9 +131 sell_table_hills_9 +69 sell_desk_city_9
   +79 sell_desk_coast_9 +92 sell_desk_hills_9 +159 sell_shelf_city_9 +158 sell_shelf_coast_9
   +168 sell_shelf_hills_9 +211 sell_bench_city_9 +198 sell_bench_coast_9 +204 sell_bench_hills_9
   +185 sell_stool_city_9 +203 sell_stool_coast_9 +199 sell_stool_hills_9 -2 mill_north_9
   -3 dealer_north_9 -61 make_chair_north_9 -1.5 stock_chair_north_9 -4 send_chair_north_city_9
   -10 send_chair_north_coast_9 -9 send_chair_north_hills_9 -39 make_table_north_9 -1.5 stock_table_north_9
   -4 send_table_north_city_9 -10 send_table_north_coast_9 -9 send_table_north_hills_9 -18 make_desk_north_9
   -1.5 stock_desk_north_9 -4 send_desk_north_city_9 -10 send_desk_north_coast_9 -9 send_desk_north_hills_9
   -65 make_shelf_north_9 -1.5 stock_shelf_north_9 -4 send_shelf_north_city_9 -10 send_shelf_north_coast_9
   -9 send_shelf_north_hills_9 -67 make_bench_north_9 -1.5 stock_bench_north_9 -4 send_bench_north_city_9
   -10 send_bench_north_coast_9 -9 send_bench_north_hills_9 -56 make_stool_north_9 -1.5 stock_stool_north_9
   -4 send_stool_north_city_9 -10 send_stool_north_coast_9 -9 send_stool_north_hills_9 -2 mill_south_9
   -3 dealer_south_9 -61 make_chair_south_9 -1.5 stock_chair_south_9 -13 send_chair_south_city_9
   -13 send_chair_south_coast_9 -4 send_chair_south_hills_9 -36 make_table_south_9 -1.5 stock_table_south_9
   -13 send_table_south_city_9 -13 send_table_south_coast_9 -4 send_table_south_hills_9 -20 make_desk_south_9
   -1.5 stock_desk_south_9 -13 send_desk_south_city_9 -13 send_desk_south_coast_9 -4 send_desk_south_hills_9
   -62 make_shelf_south_9 -1.5 stock_shelf_south_9 -13 send_shelf_south_city_9 -13 send_shelf_south_coast_9
   -4 send_shelf_south_hills_9 -62 make_bench_south_9 -1.5 stock_bench_south_9 -13 send_bench_south_city_9
   -13 send_bench_south_coast_9 -4 send_bench_south_hills_9 -57 make_stool_south_9 -1.5 stock_stool_south_9
   -13 send_stool_south_city_9 -13 send_stool_south_coast_9 -4 send_stool_south_hills_9 -2 mill_east_9
   -3 dealer_east_9 -63 make_chair_east_9 -1.5 stock_chair_east_9 -5 send_chair_east_city_9
   -6 send_chair_east_coast_9 -3 send_chair_east_hills_9 -32 make_table_east_9 -1.5 stock_table_east_9
   -5 send_table_east_city_9 -6 send_table_east_coast_9 -3 send_table_east_hills_9 -16 make_desk_east_9
   -1.5 stock_desk_east_9 -5 send_desk_east_city_9 -6 send_desk_east_coast_9 -3 send_desk_east_hills_9
   -56 make_shelf_east_9 -1.5 stock_shelf_east_9 -5 send_shelf_east_city_9 -6 send_shelf_east_coast_9
   -3 send_shelf_east_hills_9 -63 make_bench_east_9 -1.5 stock_bench_east_9 -5 send_bench_east_city_9
   -6 send_bench_east_coast_9 -3 send_bench_east_hills_9 -55 make_stool_east_9 -1.5 stock_stool_east_9
   -5 send_stool_east_city_9 -6 send_stool_east_coast_9 -3 send_stool_east_hills_9 -2 mill_west_9
   -3 dealer_west_9 -57 make_chair_west_9 -1.5 stock_chair_west_9 -5 send_chair_west_city_9
   -10 send_chair_west_coast_9 -4 send_chair_west_hills_9 -29 make_table_west_9 -1.5 stock_table_west_9
   -5 send_table_west_city_9 -10 send_table_west_coast_9 -4 send_table_west_hills_9 -21 make_desk_west_9
   -1.5 stock_desk_west_9 -5 send_desk_west_city_9 -10 send_desk_west_coast_9 -4 send_desk_west_hills_9
   -68 make_shelf_west_9 -1.5 stock_shelf_west_9 -5 send_shelf_west_city_9 -10 send_shelf_west_coast_9
   -4 send_shelf_west_hills_9 -63 make_bench_west_9 -1.5 stock_bench_west_9 -5 send_bench_west_city_9
   -10 send_bench_west_coast_9 -4 send_bench_west_hills_9 -52 make_stool_west_9 -1.5 stock_stool_west_9
   -5 send_stool_west_city_9 -10 send_stool_west_coast_9 -4 send_stool_west_hills_9 = 0
 hours_north_9: +9 make_chair_north_9 +4 make_table_north_9 +2 make_desk_north_9 +9 make_shelf_north_9
   +9 make_bench_north_9 +7 make_stool_north_9 <= 1500
 minutes_north_9: +540 make_chair_north_9 +240 make_table_north_9 +120 make_desk_north_9 +540 make_shelf_north_9
   +540 make_bench_north_9 +420 make_stool_north_9 <= 100000
 wood_north_9: +12 make_chair_north_9 +14 make_table_north_9 +7 make_desk_north_9 +7 make_shelf_north_9
   +16 make_bench_north_9 +20 make_stool_north_9 -1 mill_north_9 -1 dealer_north_9 = 0
 mill_quota_north_9: +1 mill_north_9 <= 2500
 balance_chair_north_9: +1 make_chair_north_9 +1 stock_chair_north_8 -1 stock_chair_north_9 -1 send_chair_north_city_9
   -1 send_chair_north_coast_9 -1 send_chair_north_hills_9 = 0
 room_chair_north_9: +1 stock_chair_north_9 <= 80
 balance_table_north_9: +1 make_table_north_9 +1 stock_table_north_8 -1 stock_table_north_9 -1 send_table_north_city_9
   -1 send_table_north_coast_9 -1 send_table_north_hills_9 = 0
 room_table_north_9: +1 stock_table_north_9 <= 80
 balance_desk_north_9: +1 make_desk_north_9 +1 stock_desk_north_8 -1 stock_desk_north_9 -1 send_desk_north_city_9
   -1 send_desk_north_coast_9 -1 send_desk_north_hills_9 = 0
 room_desk_north_9: +1 stock_desk_north_9 <= 80
 balance_shelf_north_9: +1 make_shelf_north_9 +1 stock_shelf_north_8 -1 stock_shelf_north_9 -1 send_shelf_north_city_9
   -1 send_shelf_north_coast_9 -1 send_shelf_north_hills_9 = 0
 room_shelf_north_9: +1 stock_shelf_north_9 <= 80
 balance_bench_north_9: +1 make_bench_north_9 +1 stock_bench_north_8 -1 stock_bench_north_9 -1 send_bench_north_city_9
   -1 send_bench_north_coast_9 -1 send_bench_north_hills_9 = 0
 room_bench_north_9: +1 stock_bench_north_9 <= 80
 balance_stool_north_9: +1 make_stool_north_9 +1 stock_stool_north_8 -1 stock_stool_north_9 -1 send_stool_north_city_9
   -1 send_stool_north_coast_9 -1 send_stool_north_hills_9 = 0
 room_stool_north_9: +1 stock_stool_north_9 <= 80
 hours_south_9: +9 make_chair_south_9 +4 make_table_south_9 +2 make_desk_south_9 +9 make_shelf_south_9
   +9 make_bench_south_9 +7 make_stool_south_9 <= 1500
 minutes_south_9: +540 make_chair_south_9 +240 make_table_south_9 +120 make_desk_south_9 +540 make_shelf_south_9
   +540 make_bench_south_9 +420 make_stool_south_9 <= 100000
 wood_south_9: +12 make_chair_south_9 +14 make_table_south_9 +7 make_desk_south_9 +7 make_shelf_south_9
   +16 make_bench_south_9 +20 make_stool_south_9 -1 mill_south_9 -1 dealer_south_9 = 0
 mill_quota_south_9: +1 mill_south_9 <= 2500
 balance_chair_south_9: +1 make_chair_south_9 +1 stock_chair_south_8 -1 stock_chair_south_9 -1 send_chair_south_city_9
   -1 send_chair_south_coast_9 -1 send_chair_south_hills_9 = 0
 room_chair_south_9: +1 stock_chair_south_9 <= 80
 balance_table_south_9: +1 make_table_south_9 +1 stock_table_south_8 -1 stock_table_south_9 -1 send_table_south_city_9
   -1 send_table_south_coast_9 -1 send_table_south_hills_9 = 0
 room_table_south_9: +1 stock_table_south_9 <= 80
 balance_desk_south_9: +1 make_desk_south_9 +1 stock_desk_south_8 -1 stock_desk_south_9 -1 send_desk_south_city_9
   -1 send_desk_south_coast_9 -1 send_desk_south_hills_9 = 0
 room_desk_south_9: +1 stock_desk_south_9 <= 80
 balance_shelf_south_9: +1 make_shelf_south_9 +1 stock_shelf_south_8 -1 stock_shelf_south_9 -1 send_shelf_south_city_9
   -1 send_shelf_south_coast_9 -1 send_shelf_south_hills_9 = 0
 room_shelf_south_9: +1 stock_shelf_south_9 <= 80
 balance_bench_south_9: +1 make_bench_south_9 +1 stock_bench_south_8 -1 stock_bench_south_9 -1 send_bench_south_city_9
   -1 send_bench_south_coast_9 -1 send_bench_south_hills_9 = 0
 room_bench_south_9: +1 stock_bench_south_9 <= 80
 balance_stool_south_9: +1 make_stool_south_9 +1 stock_stool_south_8 -1 stock_stool_south_9 -1 send_stool_south_city_9
   -1 send_stool_south_coast_9 -1 send_stool_south_hills_9 = 0
 room_stool_south_9: +1 stock_stool_south_9 <= 80
 hours_east_9: +9 make_chair_east_9 +4 make_table_east_9 +2 make_desk_east_9 +9 make_shelf_east_9
   +9 make_bench_east_9 +7 make_stool_east_9 <= 1500
 minutes_east_9: +540 make_chair_east_9 +240 make_table_east_9 +120 make_desk_east_9 +540 make_shelf_east_9
   +540 make_bench_east_9 +420 make_stool_east_9 <= 100000
 wood_east_9: +12 make_chair_east_9 +14 make_table_east_9 +7 make_desk_east_9 +7 make_shelf_east_9
   +16 make_bench_east_9 +20 make_stool_east_9 -1 mill_east_9 -1 dealer_east_9 = 0
 mill_quota_east_9: +1 mill_east_9 <= 2500
 balance_chair_east_9: +1 make_chair_east_9 +1 stock_chair_east_8 -1 stock_chair_east_9 -1 send_chair_east_city_9
   -1 send_chair_east_coast_9 -1 send_chair_east_hills_9 = 0
 room_chair_east_9: +1 stock_chair_east_9 <= 80
 balance_table_east_9: +1 make_table_east_9 +1 stock_table_east_8 -1 stock_table_east_9 -1 send_table_east_city_9
   -1 send_table_east_coast_9 -1 send_table_east_hills_9 = 0
 room_table_east_9: +1 stock_table_east_9 <= 80
 balance_desk_east_9: +1 make_desk_east_9 +1 stock_desk_east_8 -1 stock_desk_east_9 -1 send_desk_east_city_9
   -1 send_desk_east_coast_9 -1 send_desk_east_hills_9 = 0
 room_desk_east_9: +1 stock_desk_east_9 <= 80
 balance_shelf_east_9: +1 make_shelf_east_9 +1 stock_shelf_east_8 -1 stock_shelf_east_9 -1 send_shelf_east_city_9
   -1 send_shelf_east_coast_9 -1 send_shelf_east_hills_9 = 0
 room_shelf_east_9: +1 stock_shelf_east_9 <= 80
 balance_bench_east_9: +1 make_bench_east_9 +1 stock_bench_east_8 -1 stock_bench_east_9 -1 send_bench_east_city_9
   -1 send_bench_east_coast_9 -1 send_bench_east_hills_9 = 0
 room_bench_east_9: +1 stock_bench_east_9 <= 80
 balance_stool_east_9: +1 make_stool_east_9 +1 stock_stool_east_8 -1 stock_stool_east_9 -1 send_stool_east_city_9
   -1 send_stool_east_coast_9 -1 send_stool_east_hills_9 = 0
 room_stool_east_9: +1 stock_stool_east_9 <= 80
 hours_west_9: +9 make_chair_west_9 +4 make_table_west_9 +2 make_desk_west_9 +9 make_shelf_west_9
   +9 make_bench_west_9 +7 make_stool_west_9 <= 1500
 minutes_west_9: +540 make_chair_west_9 +240 make_table_west_9 +120 make_desk_west_9 +540 make_shelf_west_9
   +540 make_bench_west_9 +420 make_stool_west_9 <= 100000
 wood_west_9: +12 make_chair_west_9 +14 make_table_west_9 +7 make_desk_west_9 +7 make_shelf_west_9
   +16 make_bench_west_9 +20 make_stool_west_9 -1 mill_west_9 -1 dealer_west_9 = 0
 mill_quota_west_9: +1 mill_west_9 <= 2500
 balance_chair_west_9: +1 make_chair_west_9 +1 stock_chair_west_8 -1 stock_chair_west_9 -1 send_chair_west_city_9
   -1 send_chair_west_coast_9 -1 send_chair_west_hills_9 = 0
 room_chair_west_9: +1 stock_chair_west_9 <= 80
 balance_table_west_9: +1 make_table_west_9 +1 stock_table_west_8 -1 stock_table_west_9 -1 send_table_west_city_9
   -1 send_table_west_coast_9 -1 send_table_west_hills_9 = 0
 room_table_west_9: +1 stock_table_west_9 <= 80
 balance_desk_west_9: +1 make_desk_west_9 +1 stock_desk_west_8 -1 stock_desk_west_9 -1 send_desk_west_city_9
   -1 send_desk_west_coast_9 -1 send_desk_west_hills_9 = 0
 room_desk_west_9: +1 stock_desk_west_9 <= 80
 balance_shelf_west_9: +1 make_shelf_west_9 +1 stock_shelf_west_8 -1 stock_shelf_west_9 -1 send_shelf_west_city_9
   -1 send_shelf_west_coast_9 -1 send_shelf_west_hills_9 = 0
 room_shelf_west_9: +1 stock_shelf_west_9 <= 80
 balance_bench_west_9: +1 make_bench_west_9 +1 stock_bench_west_8 -1 stock_bench_west_9 -1 send_bench_west_city_9
   -1 send_bench_west_coast_9 -1 send_bench_west_hills_9 = 0
 room_bench_west_9: +1 stock_bench_west_9 <= 80
 balance_stool_west_9: +1 make_stool_west_9 +1 stock_stool_west_8 -1 stock_stool_west_9 -1 send_stool_west_city_9
   -1 send_stool_west_coast_9 -1 send_stool_west_hills_9 = 0
 room_stool_west_9: +1 stock_stool_west_9 <= 80
 arrival_chair_city_9: +1 send_chair_north_city_9 +1 send_chair_south_city_9 +1 send_chair_east_city_9 +1 send_chair_west_city_9
   -1 arrive_chair_city_9 = 0
 breakage_chair_city_9: +0.98 arrive_chair_city_9 -1 sell_chair_city_9 = 0
 demand_chair_city_9: +1 sell_chair_city_9 <= 51
 arrival_table_city_9: +1 send_table_north_city_9 +1 send_table_south_city_9 +1 send_table_east_city_9 +1 send_table_west_city_9
   -1 arrive_table_city_9 = 0
 breakage_table_city_9: +0.98 arrive_table_city_9 -1 sell_table_city_9 = 0
 demand_table_city_9: +1 sell_table_city_9 <= 74
 arrival_desk_city_9: +1 send_desk_north_city_9 +1 send_desk_south_city_9 +1 send_desk_east_city_9 +1 send_desk_west_city_9
   -1 arrive_desk_city_9 = 0
 breakage_desk_city_9: +0.98 arrive_desk_city_9 -1 sell_desk_city_9 = 0
 demand_desk_city_9: +1 sell_desk_city_9 <= 83
 arrival_shelf_city_9: +1 send_shelf_north_city_9 +1 send_shelf_south_city_9 +1 send_shelf_east_city_9 +1 send_shelf_west_city_9
   -1 arrive_shelf_city_9 = 0
 breakage_shelf_city_9: +0.98 arrive_shelf_city_9 -1 sell_shelf_city_9 = 0
 demand_shelf_city_9: +1 sell_shelf_city_9 <= 101
 arrival_bench_city_9: +1 send_bench_north_city_9 +1 send_bench_south_city_9 +1 send_bench_east_city_9 +1 send_bench_west_city_9
   -1 arrive_bench_city_9 = 0
 breakage_bench_city_9: +0.98 arrive_bench_city_9 -1 sell_bench_city_9 = 0
 demand_bench_city_9: +1 sell_bench_city_9 <= 50
 arrival_stool_city_9: +1 send_stool_north_city_9 +1 send_stool_south_city_9 +1 send_stool_east_city_9 +1 send_stool_west_city_9
   -1 arrive_stool_city_9 = 0
 breakage_stool_city_9: +0.98 arrive_stool_city_9 -1 sell_stool_city_9 = 0
 demand_stool_city_9: +1 sell_stool_city_9 <= 22
 arrival_chair_coast_9: +1 send_chair_north_coast_9 +1 send_chair_south_coast_9 +1 send_chair_east_coast_9 +1 send_chair_west_coast_9
   -1 arrive_chair_coast_9 = 0
 breakage_chair_coast_9: +0.98 arrive_chair_coast_9 -1 sell_chair_coast_9 = 0
 demand_chair_coast_9: +1 sell_chair_coast_9 <= 75
 arrival_table_coast_9: +1 send_table_north_coast_9 +1 send_table_south_coast_9 +1 send_table_east_coast_9 +1 send_table_west_coast_9
   -1 arrive_table_coast_9 = 0
 breakage_table_coast_9: +0.98 arrive_table_coast_9 -1 sell_table_coast_9 = 0
 demand_table_coast_9: +1 sell_table_coast_9 <= 24
 arrival_desk_coast_9: +1 send_desk_north_coast_9 +1 send_desk_south_coast_9 +1 send_desk_east_coast_9 +1 send_desk_west_coast_9
   -1 arrive_desk_coast_9 = 0
 breakage_desk_coast_9: +0.98 arrive_desk_coast_9 -1 sell_desk_coast_9 = 0
 demand_desk_coast_9: +1 sell_desk_coast_9 <= 73
 arrival_shelf_coast_9: +1 send_shelf_north_coast_9 +1 send_shelf_south_coast_9 +1 send_shelf_east_coast_9 +1 send_shelf_west_coast_9
   -1 arrive_shelf_coast_9 = 0
 breakage_shelf_coast_9: +0.98 arrive_shelf_coast_9 -1 sell_shelf_coast_9 = 0
 demand_shelf_coast_9: +1 sell_shelf_coast_9 <= 60
 arrival_bench_coast_9: +1 send_bench_north_coast_9 +1 send_bench_south_coast_9 +1 send_bench_east_coast_9 +1 send_bench_west_coast_9
   -1 arrive_bench_coast_9 = 0
 breakage_bench_coast_9: +0.98 arrive_bench_coast_9 -1 sell_bench_coast_9 = 0
 demand_bench_coast_9: +1 sell_bench_coast_9 <= 88
 arrival_stool_coast_9: +1 send_stool_north_coast_9 +1 send_stool_south_coast_9 +1 send_stool_east_coast_9 +1 send_stool_west_coast_9
   -1 arrive_stool_coast_9 = 0
 breakage_stool_coast_9: +0.98 arrive_stool_coast_9 -1 sell_stool_coast_9 = 0
 demand_stool_coast_9: +1 sell_stool_coast_9 <= 105
 arrival_chair_hills_9: +1 send_chair_north_hills_9 +1 send_chair_south_hills_9 +1 send_chair_east_hills_9 +1 send_chair_west_hills_9
   -1 arrive_chair_hills_9 = 0
 breakage_chair_hills_9: +0.98 arrive_chair_hills_9 -1 sell_chair_hills_9 = 0
 demand_chair_hills_9: +1 sell_chair_hills_9 <= 55
 arrival_table_hills_9: +1 send_table_north_hills_9 +1 send_table_south_hills_9 +1 send_table_east_hills_9 +1 send_table_west_hills_9
   -1 arrive_table_hills_9 = 0
 breakage_table_hills_9: +0.98 arrive_table_hills_9 -1 sell_table_hills_9 = 0
 demand_table_hills_9: +1 sell_table_hills_9 <= 37
 arrival_desk_hills_9: +1 send_desk_north_hills_9 +1 send_desk_south_hills_9 +1 send_desk_east_hills_9 +1 send_desk_west_hills_9
   -1 arrive_desk_hills_9 = 0
 breakage_desk_hills_9: +0.98 arrive_desk_hills_9 -1 sell_desk_hills_9 = 0
 demand_desk_hills_9: +1 sell_desk_hills_9 <= 95
 arrival_shelf_hills_9: +1 send_shelf_north_hills_9 +1 send_shelf_south_hills_9 +1 send_shelf_east_hills_9 +1 send_shelf_west_hills_9
   -1 arrive_shelf_hills_9 = 0
 breakage_shelf_hills_9: +0.98 arrive_shelf_hills_9 -1 sell_shelf_hills_9 = 0
 demand_shelf_hills_9: +1 sell_shelf_hills_9 <= 61
 arrival_bench_hills_9: +1 send_bench_north_hills_9 +1 send_bench_south_hills_9 +1 send_bench_east_hills_9 +1 send_bench_west_hills_9
   -1 arrive_bench_hills_9 = 0
 breakage_bench_hills_9: +0.98 arrive_bench_hills_9 -1 sell_bench_hills_9 = 0
 demand_bench_hills_9: +1 sell_bench_hills_9 <= 103
 arrival_stool_hills_9: +1 send_stool_north_hills_9 +1 send_stool_south_hills_9 +1 send_stool_east_hills_9 +1 send_stool_west_hills_9
   -1 arrive_stool_hills_9 = 0
 breakage_stool_hills_9: +0.98 arrive_stool_hills_9 -1 sell_stool_hills_9 = 0
 demand_stool_hills_9: +1 sell_stool_hills_9 <= 102
 accounts_10: -1 profit_10 +169 sell_chair_city_10 +190 sell_chair_coast_10 +191 sell_chair_hills_10
   +114 sell_table_city_10 +130 sell_table_coast_10 +121 sell_table_hills_10 +75 sell_desk_city_10
   +76 sell_desk_coast_10 +85 sell_desk_hills_10 +167 sell_shelf_city_10 +162 sell_shelf_coast_10
   +160 sell_shelf_hills_10 +198 sell_bench_city_10 +210 sell_bench_coast_10 +207 sell_bench_hills_10
   +176 sell_stool_city_10 +179 sell_stool_coast_10 +193 sell_stool_hills_10 -2 mill_north_10
   -3 dealer_north_10 -61 make_chair_north_10 -1.5 stock_chair_north_10 -4 send_chair_north_city_10
   -10 send_chair_north_coast_10 -9 send_chair_north_hills_10 -39 make_table_north_10 -1.5 stock_table_north_10
   -4 send_table_north_city_10 -10 send_table_north_coast_10 -9 send_table_north_hills_10 -18 make_desk_north_10
   -1.5 stock_desk_north_10 -4 send_desk_north_city_10 -10 send_desk_north_coast_10 -9 send_desk_north_hills_10
   -65 make_shelf_north_10 -1.5 stock_shelf_north_10 -4 send_shelf_north_city_10 -10 send_shelf_north_coast_10
   -9 send_shelf_north_hills_10 -67 make_bench_north_10 -1.5 stock_bench_north_10 -4 send_bench_north_city_10
   -10 send_bench_north_coast_10 -9 send_bench_north_hills_10 -56 make_stool_north_10 -1.5 stock_stool_north_10
   -4 send_stool_north_city_10 -10 send_stool_north_coast_10 -9 send_stool_north_hills_10 -2 mill_south_10
   -3 dealer_south_10 -61 make_chair_south_10 -1.5 stock_chair_south_10 -13 send_chair_south_city_10
   -13 send_chair_south_coast_10 -4 send_chair_south_hills_10 -36 make_table_south_10 -1.5 stock_table_south_10
   -13 send_table_south_city_10 -13 send_table_south_coast_10 -4 send_table_south_hills_10 -20 make_desk_south_10
   -1.5 stock_desk_south_10 -13 send_desk_south_city_10 -13 send_desk_south_coast_10 -4 send_desk_south_hills_10
   -62 make_shelf_south_10 -1.5 stock_shelf_south_10 -13 send_shelf_south_city_10 -13 send_shelf_south_coast_10
   -4 send_shelf_south_hills_10 -62 make_bench_south_10 -1.5 stock_bench_south_10 -13 send_bench_south_city_10
   -13 send_bench_south_coast_10 -4 send_bench_south_hills_10 -57 make_stool_south_10 -1.5 stock_stool_south_10
   -13 send_stool_south_city_10 -13 send_stool_south_coast_10 -4 send_stool_south_hills_10 -2 mill_east_10
   -3 dealer_east_10 -63 make_chair_east_10 -1.5 stock_chair_east_10 -5 send_chair_east_city_10
   -6 send_chair_east_coast_10 -3 send_chair_east_hills_10 -32 make_table_east_10 -1.5 stock_table_east_10
   -5 send_table_east_city_10 -6 send_table_east_coast_10 -3 send_table_east_hills_10 -16 make_desk_east_10
   -1.5 stock_desk_east_10 -5 send_desk_east_city_10 -6 send_desk_east_coast_10 -3 send_desk_east_hills_10
   -56 make_shelf_east_10 -1.5 stock_shelf_east_10 -5 send_shelf_east_city_10 -6 send_shelf_east_coast_10
   -3 send_shelf_east_hills_10 -63 make_bench_east_10 -1.5 stock_bench_east_10 -5 send_bench_east_city_10
   -6 send_bench_east_coast_10 -3 send_bench_east_hills_10 -55 make_stool_east_10 -1.5 stock_stool_east_10
   -5 send_stool_east_city_10 -6 send_stool_east_coast_10 -3 send_stool_east_hills_10 -2 mill_west_10
   -3 dealer_west_10 -57 make_chair_west_10 -1.5 stock_chair_west_10 -5 send_chair_west_city_10
   -10 send_chair_west_coast_10 -4 send_chair_west_hills_10 -29 make_table_west_10 -1.5 stock_table_west_10
   -5 send_table_west_city_10 -10 send_table_west_coast_10 -4 send_table_west_hills_10 -21 make_desk_west_10
   -1.5 stock_desk_west_10 -5 send_desk_west_city_10 -10 send_desk_west_coast_10 -4 send_desk_west_hills_10
   -68 make_shelf_west_10 -1.5 stock_shelf_west_10 -5 send_shelf_west_city_10 -10 send_shelf_west_coast_10
   -4 send_shelf_west_hills_10 -63 make_bench_west_10 -1.5 stock_bench_west_10 -5 send_bench_west_city_10
   -10 send_bench_west_coast_10 -4 send_bench_west_hills_10 -52 make_stool_west_10 -1.5 stock_stool_west_10
   -5 send_stool_west_city_10 -10 send_stool_west_coast_10 -4 send_stool_west_hills_10 = 0
 hours_north_10: +9 make_chair_north_10 +4 make_table_north_10 +2 make_desk_north_10 +9 make_shelf_north_10
   +9 make_bench_north_10 +7 make_stool_north_10 <= 1500
 minutes_north_10: +540 make_chair_north_10 +240 make_table_north_10 +120 make_desk_north_10 +540 make_shelf_north_10
   +540 make_bench_north_10 +420 make_stool_north_10 <= 100000
 wood_north_10: +12 make_chair_north_10 +14 make_table_north_10 +7 make_desk_north_10 +7 make_shelf_north_10
   +16 make_bench_north_10 +20 make_stool_north_10 -1 mill_north_10 -1 dealer_north_10 = 0
 mill_quota_north_10: +1 mill_north_10 <= 2500
 balance_chair_north_10: +1 make_chair_north_10 +1 stock_chair_north_9 -1 stock_chair_north_10 -1 send_chair_north_city_10
   -1 send_chair_north_coast_10 -1 send_chair_north_hills_10 = 0
 room_chair_north_10: +1 stock_chair_north_10 <= 80
 balance_table_north_10: +1 make_table_north_10 +1 stock_table_north_9 -1 stock_table_north_10 -1 send_table_north_city_10
   -1 send_table_north_coast_10 -1 send_table_north_hills_10 = 0
 room_table_north_10: +1 stock_table_north_10 <= 80
 balance_desk_north_10: +1 make_desk_north_10 +1 stock_desk_north_9 -1 stock_desk_north_10 -1 send_desk_north_city_10
   -1 send_desk_north_coast_10 -1 send_desk_north_hills_10 = 0
 room_desk_north_10: +1 stock_desk_north_10 <= 80
 balance_shelf_north_10: +1 make_shelf_north_10 +1 stock_shelf_north_9 -1 stock_shelf_north_10 -1 send_shelf_north_city_10
   -1 send_shelf_north_coast_10 -1 send_shelf_north_hills_10 = 0
 room_shelf_north_10: +1 stock_shelf_north_10 <= 80
 balance_bench_north_10: +1 make_bench_north_10 +1 stock_bench_north_9 -1 stock_bench_north_10 -1 send_bench_north_city_10
   -1 send_bench_north_coast_10 -1 send_bench_north_hills_10 = 0
 room_bench_north_10: +1 stock_bench_north_10 <= 80
 balance_stool_north_10: +1 make_stool_north_10 +1 stock_stool_north_9 -1 stock_stool_north_10 -1 send_stool_north_city_10
   -1 send_stool_north_coast_10 -1 send_stool_north_hills_10 = 0
 room_stool_north_10: +1 stock_stool_north_10 <= 80
 hours_south_10: +9 make_chair_south_10 +4 make_table_south_10 +2 make_desk_south_10 +9 make_shelf_south_10
   +9 make_bench_south_10 +7 make_stool_south_10 <= 1500
 minutes_south_10: +540 make_chair_south_10 +240 make_table_south_10 +120 make_desk_south_10 +540 make_shelf_south_10
   +540 make_bench_south_10 +420 make_stool_south_10 <= 100000
 wood_south_10: +12 make_chair_south_10 +14 make_table_south_10 +7 make_desk_south_10 +7 make_shelf_south_10
   +16 make_bench_south_10 +20 make_stool_south_10 -1 mill_south_10 -1 dealer_south_10 = 0
 mill_quota_south_10: +1 mill_south_10 <= 2500
 balance_chair_south_10: +1 make_chair_south_10 +1 stock_chair_south_9 -1 stock_chair_south_10 -1 send_chair_south_city_10
   -1 send_chair_south_coast_10 -1 send_chair_south_hills_10 = 0
 room_chair_south_10: +1 stock_chair_south_10 <= 80
 balance_table_south_10: +1 make_table_south_10 +1 stock_table_south_9 -1 stock_table_south_10 -1 send_table_south_city_10
   -1 send_table_south_coast_10 -1 send_table_south_hills_10 = 0
 room_table_south_10: +1 stock_table_south_10 <= 80
 balance_desk_south_10: +1 make_desk_south_10 +1 stock_desk_south_9 -1 stock_desk_south_10 -1 send_desk_south_city_10
   -1 send_desk_south_coast_10 -1 send_desk_south_hills_10 = 0
 room_desk_south_10: +1 stock_desk_south_10 <= 80
 balance_shelf_south_10: +1 make_shelf_south_10 +1 stock_shelf_south_9 -1 stock_shelf_south_10 -1 send_shelf_south_city_10
   -1 send_shelf_south_coast_10 -1 send_shelf_south_hills_10 = 0
 room_shelf_south_10: +1 stock_shelf_south_10 <= 80
 balance_bench_south_10: +1 make_bench_south_10 +1 stock_bench_south_9 -1 stock_bench_south_10 -1 send_bench_south_city_10
   -1 send_bench_south_coast_10 -1 send_bench_south_hills_10 = 0
 room_bench_south_10: +1 stock_bench_south_10 <= 80
 balance_stool_south_10: +1 make_stool_south_10 +1 stock_stool_south_9 -1 stock_stool_south_10 -1 send_stool_south_city_10
   -1 send_stool_south_coast_10 -1 send_stool_south_hills_10 = 0
 room_stool_south_10: +1 stock_stool_south_10 <= 80
 hours_east_10: +9 make_chair_east_10 +4 make_table_east_10 +2 make_desk_east_10 +9 make_shelf_east_10
   +9 make_bench_east_10 +7 make_stool_east_10 <= 1500
 minutes_east_10: +540 make_chair_east_10 +240 make_table_east_10 +120 make_desk_east_10 +540 make_shelf_east_10
   +540 make_bench_east_10 +420 make_stool_east_10 <= 100000
 wood_east_10: +12 make_chair_east_10 +14 make_table_east_10 +7 make_desk_east_10 +7 make_shelf_east_10
   +16 make_bench_east_10 +20 make_stool_east_10 -1 mill_east_10 -1 dealer_east_10 = 0
 mill_quota_east_10: +1 mill_east_10 <= 2500
 balance_chair_east_10: +1 make_chair_east_10 +1 stock_chair_east_9 -1 stock_chair_east_10 -1 send_chair_east_city_10
   -1 send_chair_east_coast_10 -1 send_chair_east_hills_10 = 0
 room_chair_east_10: +1 stock_chair_east_10 <= 80
 balance_table_east_10: +1 make_table_east_10 +1 stock_table_east_9 -1 stock_table_east_10 -1 send_table_east_city_10
   -1 send_table_east_coast_10 -1 send_table_east_hills_10 = 0
 room_table_east_10: +1 stock_table_east_10 <= 80
 balance_desk_east_10: +1 make_desk_east_10 +1 stock_desk_east_9 -1 stock_desk_east_10 -1 send_desk_east_city_10
   -1 send_desk_east_coast_10 -1 send_desk_east_hills_10 = 0
 room_desk_east_10: +1 stock_desk_east_10 <= 80
 balance_shelf_east_10: +1 make_shelf_east_10 +1 stock_shelf_east_9 -1 stock_shelf_east_10 -1 send_shelf_east_city_10
   -1 send_shelf_east_coast_10 -1 send_shelf_east_hills_10 = 0
 room_shelf_east_10: +1 stock_shelf_east_10 <= 80
 balance_bench_east_10: +1 make_bench_east_10 +1 stock_bench_east_9 -1 stock_bench_east_10 -1 send_bench_east_city_10
   -1 send_bench_east_coast_10 -1 send_bench_east_hills_10 = 0
 room_bench_east_10: +1 stock_bench_east_10 <= 80
 balance_stool_east_10: +1 make_stool_east_10 +1 stock_stool_east_9 -1 stock_stool_east_10 -1 send_stool_east_city_10
   -1 send_stool_east_coast_10 -1 send_stool_east_hills_10 = 0
 room_stool_east_10: +1 stock_stool_east_10 <= 80
 hours_west_10: +9 make_chair_west_10 +4 make_table_west_10 +2 make_desk_west_10 +9 make_shelf_west_10
   +9 make_bench_west_10 +7 make_stool_west_10 <= 1500
 minutes_west_10: +540 make_chair_west_10 +240 make_table_west_10 +120 make_desk_west_10 +540 make_shelf_west_10
   +540 make_bench_west_10 +420 make_stool_west_10 <= 100000
 wood_west_10: +12 make_chair_west_10 +14 make_table_west_10 +7 make_desk_west_10 +7 make_shelf_west_10
   +16 make_bench_west_10 +20 make_stool_west_10 -1 mill_west_10 -1 dealer_west_10 = 0
 mill_quota_west_10: +1 mill_west_10 <= 2500
 balance_chair_west_10: +1 make_chair_west_10 +1 stock_chair_west_9 -1 stock_chair_west_10 -1 send_chair_west_city_10
   -1 send_chair_west_coast_10 -1 send_chair_west_hills_10 = 0
 room_chair_west_10: +1 stock_chair_west_10 <= 80
 balance_table_west_10: +1 make_table_west_10 +1 stock_table_west_9 -1 stock_table_west_10 -1 send_table_west_city_10
   -1 send_table_west_coast_10 -1 send_table_west_hills_10 = 0
 room_table_west_10: +1 stock_table_west_10 <= 80
 balance_desk_west_10: +1 make_desk_west_10 +1 stock_desk_west_9 -1 stock_desk_west_10 -1 send_desk_west_city_10
   -1 send_desk_west_coast_10 -1 send_desk_west_hills_10 = 0
 room_desk_west_10: +1 stock_desk_west_10 <= 80
 balance_shelf_west_10: +1 make_shelf_west_10 +1 stock_shelf_west_9 -1 stock_shelf_west_10 -1 send_shelf_west_city_10
   -1 send_shelf_west_coast_10 -1 send_shelf_west_hills_10 = 0
 room_shelf_west_10: +1 stock_shelf_west_10 <= 80
 balance_bench_west_10: +1 make_bench_west_10 +1 stock_bench_west_9 -1 stock_bench_west_10 -1 send_bench_west_city_10
   -1 send_bench_west_coast_10 -1 send_bench_west_hills_10 = 0
 room_bench_west_10: +1 stock_bench_west_10 <= 80
 balance_stool_west_10: +1 make_stool_west_10 +1 stock_stool_west_9 -1 stock_stool_west_10 -1 send_stool_west_city_10
   -1 send_stool_west_coast_10 -1 send_stool_west_hills_10 = 0
 room_stool_west_10: +1 stock_stool_west_10 <= 80
 arrival_chair_city_10: +1 send_chair_north_city_10 +1 send_chair_south_city_10 +1 send_chair_east_city_10 +1 send_chair_west_city_10
   -1 arrive_chair_city_10 = 0
 breakage_chair_city_10: +0.98 arrive_chair_city_10 -1 sell_chair_city_10 = 0
 demand_chair_city_10: +1 sell_chair_city_10 <= 77
 arrival_table_city_10: +1 send_table_north_city_10 +1 send_table_south_city_10 +1 send_table_east_city_10 +1 send_table_west_city_10
   -1 arrive_table_city_10 = 0
 breakage_table_city_10: +0.98 arrive_table_city_10 -1 sell_table_city_10 = 0
 demand_table_city_10: +1 sell_table_city_10 <= 87
 arrival_desk_city_10: +1 send_desk_north_city_10 +1 send_desk_south_city_10 +1 send_desk_east_city_10 +1 send_desk_west_city_10
   -1 arrive_desk_city_10 = 0
 breakage_desk_city_10: +0.98 arrive_desk_city_10 -1 sell_desk_city_10 = 0
 demand_desk_city_10: +1 sell_desk_city_10 <= 98
 arrival_shelf_city_10: +1 send_shelf_north_city_10 +1 send_shelf_south_city_10 +1 send_shelf_east_city_10 +1 send_shelf_west_city_10
   -1 arrive_shelf_city_10 = 0
 breakage_shelf_city_10: +0.98 arrive_shelf_city_10 -1 sell_shelf_city_10 = 0
 demand_shelf_city_10: +1 sell_shelf_city_10 <= 103
 arrival_bench_city_10: +1 send_bench_north_city_10 +1 send_bench_south_city_10 +1 send_bench_east_city_10 +1 send_bench_west_city_10
   -1 arrive_bench_city_10 = 0
 breakage_bench_city_10: +0.98 arrive_bench_city_10 -1 sell_bench_city_10 = 0
 demand_bench_city_10: +1 sell_bench_city_10 <= 52
 arrival_stool_city_10: +1 send_stool_north_city_10 +1 send_stool_south_city_10 +1 send_stool_east_city_10 +1 send_stool_west_city_10
   -1 arrive_stool_city_10 = 0
 breakage_stool_city_10: +0.98 arrive_stool_city_10 -1 sell_stool_city_10 = 0
 demand_stool_city_10: +1 sell_stool_city_10 <= 93
 arrival_chair_coast_10: +1 send_chair_north_coast_10 +1 send_chair_south_coast_10 +1 send_chair_east_coast_10 +1 send_chair_west_coast_10
   -1 arrive_chair_coast_10 = 0
 breakage_chair_coast_10: +0.98 arrive_chair_coast_10 -1 sell_chair_coast_10 = 0
 demand_chair_coast_10: +1 sell_chair_coast_10 <= 95
 arrival_table_coast_10: +1 send_table_north_coast_10 +1 send_table_south_coast_10 +1 send_table_east_coast_10 +1 send_table_west_coast_10
   -1 arrive_table_coast_10 = 0
 breakage_table_coast_10: +0.98 arrive_table_coast_10 -1 sell_table_coast_10 = 0
 demand_table_coast_10: +1 sell_table_coast_10 <= 84
 arrival_desk_coast_10: +1 send_desk_north_coast_10 +1 send_desk_south_coast_10 +1 send_desk_east_coast_10 +1 send_desk_west_coast_10
   -1 arrive_desk_coast_10 = 0
 breakage_desk_coast_10: +0.98 arrive_desk_coast_10 -1 sell_desk_coast_10 = 0
 demand_desk_coast_10: +1 sell_desk_coast_10 <= 91
 arrival_shelf_coast_10: +1 send_shelf_north_coast_10 +1 send_shelf_south_coast_10 +1 send_shelf_east_coast_10 +1 send_shelf_west_coast_10
   -1 arrive_shelf_coast_10 = 0
 breakage_shelf_coast_10: +0.98 arrive_shelf_coast_10 -1 sell_shelf_coast_10 = 0
 demand_shelf_coast_10: +1 sell_shelf_coast_10 <= 52
 arrival_bench_coast_10: +1 send_bench_north_coast_10 +1 send_bench_south_coast_10 +1 send_bench_east_coast_10 +1 send_bench_west_coast_10
   -1 arrive_bench_coast_10 = 0
 breakage_bench_coast_10: +0.98 arrive_bench_coast_10 -1 sell_bench_coast_10 = 0
 demand_bench_coast_10: +1 sell_bench_coast_10 <= 85
 arrival_stool_coast_10: +1 send_stool_north_coast_10 +1 send_stool_south_coast_10 +1 send_stool_east_coast_10 +1 send_stool_west_coast_10
   -1 arrive_stool_coast_10 = 0
 breakage_stool_coast_10: +0.98 arrive_stool_coast_10 -1 sell_stool_coast_10 = 0
 demand_stool_coast_10: +1 sell_stool_coast_10 <= 23
 arrival_chair_hills_10: +1 send_chair_north_hills_10 +1 send_chair_south_hills_10 +1 send_chair_east_hills_10 +1 send_chair_west_hills_10
   -1 arrive_chair_hills_10 = 0
 breakage_chair_hills_10: +0.98 arrive_chair_hills_10 -1 sell_chair_hills_10 = 0
 demand_chair_hills_10: +1 sell_chair_hills_10 <= 86
 arrival_table_hills_10: +1 send_table_north_hills_10 +1 send_table_south_hills_10 +1 send_table_east_hills_10 +1 send_table_west_hills_10
   -1 arrive_table_hills_10 = 0
 breakage_table_hills_10: +0.98 arrive_table_hills_10 -1 sell_table_hills_10 = 0
 demand_table_hills_10: +1 sell_table_hills_10 <= 99
 arrival_desk_hills_10: +1 send_desk_north_hills_10 +1 send_desk_south_hills_10 +1 send_desk_east_hills_10 +1 send_desk_west_hills_10
   -1 arrive_desk_hills_10 = 0
 breakage_desk_hills_10: +0.98 arrive_desk_hills_10 -1 sell_desk_hills_10 = 0
 demand_desk_hills_10: +1 sell_desk_hills_10 <= 91
 arrival_shelf_hills_10: +1 send_shelf_north_hills_10 +1 send_shelf_south_hills_10 +1 send_shelf_east_hills_10 +1 send_shelf_west_hills_10
   -1 arrive_shelf_hills_10 = 0
 breakage_shelf_hills_10: +0.98 arrive_shelf_hills_10 -1 sell_shelf_hills_10 = 0
 demand_shelf_hills_10: +1 sell_shelf_hills_10 <= 51
 arrival_bench_hills_10: +1 send_bench_north_hills_10 +1 send_bench_south_hills_10 +1 send_bench_east_hills_10 +1 send_bench_west_hills_10
   -1 arrive_bench_hills_10 = 0
 breakage_bench_hills_10: +0.98 arrive_bench_hills_10 -1 sell_bench_hills_10 = 0
 demand_bench_hills_10: +1 sell_bench_hills_10 <= 59
 arrival_stool_hills_10: +1 send_stool_north_hills_10 +1 send_stool_south_hills_10 +1 send_stool_east_hills_10 +1 send_stool_west_hills_10
   -1 arrive_stool_hills_10 = 0
 breakage_stool_hills_10: +0.98 arrive_stool_hills_10 -1 sell_stool_hills_10 = 0
 demand_stool_hills_10: +1 sell_stool_hills_10 <= 22
 accounts_11: -1 profit_11 +191 sell_chair_city_11 +196 sell_chair_coast_11 +187 sell_chair_hills_11
   +130 sell_table_city_11 +142 sell_table_coast_11 +136 sell_table_hills_11 +64 sell_desk_city_11
   +74 sell_desk_coast_11 +64 sell_desk_hills_11 +172 sell_shelf_city_11 +165 sell_shelf_coast_11
   +176 sell_shelf_hills_11 +202 sell_bench_city_11 +205 sell_bench_coast_11 +193 sell_bench_hills_11
   +200 sell_stool_city_11 +180 sell_stool_coast_11 +183 sell_stool_hills_11 -2 mill_north_11
   -3 dealer_north_11 -61 make_chair_north_11 -1.5 stock_chair_north_11 -4 send_chair_north_city_11
   -10 send_chair_north_coast_11 -9 send_chair_north_hills_11 -39 make_table_north_11 -1.5 stock_table_north_11
   -4 send_table_north_city_11 -10 send_table_north_coast_11 -9 send_table_north_hills_11 -18 make_desk_north_11
   -1.5 stock_desk_north_11 -4 send_desk_north_city_11 -10 send_desk_north_coast_11 -9 send_desk_north_hills_11
   -65 make_shelf_north_11 -1.5 stock_shelf_north_11 -4 send_shelf_north_city_11 -10 send_shelf_north_coast_11
   -9 send_shelf_north_hills_11 -67 make_bench_north_11 -1.5 stock_bench_north_11 -4 send_bench_north_city_11
   -10 send_bench_north_coast_11 -9 send_bench_north_hills_11 -56 make_stool_north_11 -1.5 stock_stool_north_11
   -4 send_stool_north_city_11 -10 send_stool_north_coast_11 -9 send_stool_north_hills_11 -2 mill_south_11
   -3 dealer_south_11 -61 make_chair_south_11 -1.5 stock_chair_south_11 -13 send_chair_south_city_11
   -13 send_chair_south_coast_11 -4 send_chair_south_hills_11 -36 make_table_south_11 -1.5 stock_table_south_11
   -13 send_table_south_city_11 -13 send_table_south_coast_11 -4 send_table_south_hills_11 -20 make_desk_south_11
   -1.5 stock_desk_south_11 -13 send_desk_south_city_11 -13 send_desk_south_coast_11 -4 send_desk_south_hills_11
   -62 make_shelf_south_11 -1.5 stock_shelf_south_11 -13 send_shelf_south_city_11 -13 send_shelf_south_coast_11
   -4 send_shelf_south_hills_11 -62 make_bench_south_11 -1.5 stock_bench_south_11 -13 send_bench_south_city_11
   -13 send_bench_south_coast_11 -4 send_bench_south_hills_11 -57 make_stool_south_11 -1.5 stock_stool_south_11
   -13 send_stool_south_city_11 -13 send_stool_south_coast_11 -4 send_stool_south_hills_11 -2 mill_east_11
   -3 dealer_east_11 -63 make_chair_east_11 -1.5 stock_chair_east_11 -5 send_chair_east_city_11
   -6 send_chair_east_coast_11 -3 send_chair_east_hills_11 -32 make_table_east_11 -1.5 stock_table_east_11
   -5 send_table_east_city_11 -6 send_table_east_coast_11 -3 send_table_east_hills_11 -16 make_desk_east_11
   -1.5 stock_desk_east_11 -5 send_desk_east_city_11 -6 send_desk_east_coast_11 -3 send_desk_east_hills_11
   -56 make_shelf_east_11 -1.5 stock_shelf_east_11 -5 send_shelf_east_city_11 -6 send_shelf_east_coast_11
   -3 send_shelf_east_hills_11 -63 make_bench_east_11 -1.5 stock_bench_east_11 -5 send_bench_east_city_11
   -6 send_bench_east_coast_11 -3 send_bench_east_hills_11 -55 make_stool_east_11 -1.5 stock_stool_east_11
   -5 send_stool_east_city_11 -6 send_stool_east_coast_11 -3 send_stool_east_hills_11 -2 mill_west_11
   -3 dealer_west_11 -57 make_chair_west_11 -1.5 stock_chair_west_11 -5 send_chair_west_city_11
   -10 send_chair_west_coast_11 -4 send_chair_west_hills_11 -29 make_table_west_11 -1.5 stock_table_west_11
   -5 send_table_west_city_11 -10 send_table_west_coast_11 -4 send_table_west_hills_11 -21 make_desk_west_11
   -1.5 stock_desk_west_11 -5 send_desk_west_city_11 -10 send_desk_west_coast_11 -4 send_desk_west_hills_11
   -68 make_shelf_west_11 -1.5 stock_shelf_west_11 -5 send_shelf_west_city_11 -10 send_shelf_west_coast_11
   -4 send_shelf_west_hills_11 -63 make_bench_west_11 -1.5 stock_bench_west_11 -5 send_bench_west_city_11
   -10 send_bench_west_coast_11 -4 send_bench_west_hills_11 -52 make_stool_west_11 -1.5 stock_stool_west_11
   -5 send_stool_west_city_11 -10 send_stool_west_coast_11 -4 send_stool_west_hills_11 = 0
 hours_north_11: +9 make_chair_north_11 +4 make_table_north_11 +2 make_desk_north_11 +9 make_shelf_north_11
   +9 make_bench_north_11 +7 make_stool_north_11 <= 1500
 minutes_north_11: +540 make_chair_north_11 +240 make_table_north_11 +120 make_desk_north_11 +540 make_shelf_north_11
   +540 make_bench_north_11 +420 make_stool_north_11 <= 100000
 wood_north_11: +12 make_chair_north_11 +14 make_table_north_11 +7 make_desk_north_11 +7 make_shelf_north_11
   +16 make_bench_north_11 +20 make_stool_north_11 -1 mill_north_11 -1 dealer_north_11 = 0
 mill_quota_north_11: +1 mill_north_11 <= 2500
 balance_chair_north_11: +1 make_chair_north_11 +1 stock_chair_north_10 -1 stock_chair_north_11 -1 send_chair_north_city_11
   -1 send_chair_north_coast_11 -1 send_chair_north_hills_11 = 0
 room_chair_north_11: +1 stock_chair_north_11 <= 80
 balance_table_north_11: +1 make_table_north_11 +1 stock_table_north_10 -1 stock_table_north_11 -1 send_table_north_city_11
   -1 send_table_north_coast_11 -1 send_table_north_hills_11 = 0
 room_table_north_11: +1 stock_table_north_11 <= 80
 balance_desk_north_11: +1 make_desk_north_11 +1 stock_desk_north_10 -1 stock_desk_north_11 -1 send_desk_north_city_11
   -1 send_desk_north_coast_11 -1 send_desk_north_hills_11 = 0
 room_desk_north_11: +1 stock_desk_north_11 <= 80
 balance_shelf_north_11: +1 make_shelf_north_11 +1 stock_shelf_north_10 -1 stock_shelf_north_11 -1 send_shelf_north_city_11
   -1 send_shelf_north_coast_11 -1 send_shelf_north_hills_11 = 0
 room_shelf_north_11: +1 stock_shelf_north_11 <= 80
 balance_bench_north_11: +1 make_bench_north_11 +1 stock_bench_north_10 -1 stock_bench_north_11 -1 send_bench_north_city_11
   -1 send_bench_north_coast_11 -1 send_bench_north_hills_11 = 0
 room_bench_north_11: +1 stock_bench_north_11 <= 80
 balance_stool_north_11: +1 make_stool_north_11 +1 stock_stool_north_10 -1 stock_stool_north_11 -1 send_stool_north_city_11
   -1 send_stool_north_coast_11 -1 send_stool_north_hills_11 = 0
 room_stool_north_11: +1 stock_stool_north_11 <= 80
 hours_south_11: +9 make_chair_south_11 +4 make_table_south_11 +2 make_desk_south_11 +9 make_shelf_south_11
   +9 make_bench_south_11 +7 make_stool_south_11 <= 1500
 minutes_south_11: +540 make_chair_south_11 +240 make_table_south_11 +120 make_desk_south_11 +540 make_shelf_south_11
   +540 make_bench_south_11 +420 make_stool_south_11 <= 100000
 wood_south_11: +12 make_chair_south_11 +14 make_table_south_11 +7 make_desk_south_11 +7 make_shelf_south_11
   +16 make_bench_south_11 +20 make_stool_south_11 -1 mill_south_11 -1 dealer_south_11 = 0
 mill_quota_south_11: +1 mill_south_11 <= 2500
 balance_chair_south_11: +1 make_chair_south_11 +1 stock_chair_south_10 -1 stock_chair_south_11 -1 send_chair_south_city_11
   -1 send_chair_south_coast_11 -1 send_chair_south_hills_11 = 0
 room_chair_south_11: +1 stock_chair_south_11 <= 80
 balance_table_south_11: +1 make_table_south_11 +1 stock_table_south_10 -1 stock_table_south_11 -1 send_table_south_city_11
   -1 send_table_south_coast_11 -1 send_table_south_hills_11 = 0
 room_table_south_11: +1 stock_table_south_11 <= 80
 balance_desk_south_11: +1 make_desk_south_11 +1 stock_desk_south_10 -1 stock_desk_south_11 -1 send_desk_south_city_11
   -1 send_desk_south_coast_11 -1 send_desk_south_hills_11 = 0
 room_desk_south_11: +1 stock_desk_south_11 <= 80
 balance_shelf_south_11: +1 make_shelf_south_11 +1 stock_shelf_south_10 -1 stock_shelf_south_11 -1 send_shelf_south_city_11
   -1 send_shelf_south_coast_11 -1 send_shelf_south_hills_11 = 0
 room_shelf_south_11: +1 stock_shelf_south_11 <= 80
 balance_bench_south_11: +1 make_bench_south_11 +1 stock_bench_south_10 -1 stock_bench_south_11 -1 send_bench_south_city_11
   -1 send_bench_south_coast_11 -1 send_bench_south_hills_11 = 0
 room_bench_south_11: +1 stock_bench_south_11 <= 80
 balance_stool_south_11: +1 make_stool_south_11 +1 stock_stool_south_10 -1 stock_stool_south_11 -1 send_stool_south_city_11
   -1 send_stool_south_coast_11 -1 send_stool_south_hills_11 = 0
 room_stool_south_11: +1 stock_stool_south_11 <= 80
 hours_east_11: +9 make_chair_east_11 +4 make_table_east_11 +2 make_desk_east_11 +9 make_shelf_east_11
   +9 make_bench_east_11 +7 make_stool_east_11 <= 1500
 minutes_east_11: +540 make_chair_east_11 +240 make_table_east_11 +120 make_desk_east_11 +540 make_shelf_east_11
   +540 make_bench_east_11 +420 make_stool_east_11 <= 100000
 wood_east_11: +12 make_chair_east_11 +14 make_table_east_11 +7 make_desk_east_11 +7 make_shelf_east_11
   +16 make_bench_east_11 +20 make_stool_east_11 -1 mill_east_11 -1 dealer_east_11 = 0
 mill_quota_east_11: +1 mill_east_11 <= 2500
 balance_chair_east_11: +1 make_chair_east_11 +1 stock_chair_east_10 -1 stock_chair_east_11 -1 send_chair_east_city_11
   -1 send_chair_east_coast_11 -1 send_chair_east_hills_11 = 0
 room_chair_east_11: +1 stock_chair_east_11 <= 80
 balance_table_east_11: +1 make_table_east_11 +1 stock_table_east_10 -1 stock_table_east_11 -1 send_table_east_city_11
   -1 send_table_east_coast_11 -1 send_table_east_hills_11 = 0
 room_table_east_11: +1 stock_table_east_11 <= 80
 balance_desk_east_11: +1 make_desk_east_11 +1 stock_desk_east_10 -1 stock_desk_east_11 -1 send_desk_east_city_11
   -1 send_desk_east_coast_11 -1 send_desk_east_hills_11 = 0
 room_desk_east_11: +1 stock_desk_east_11 <= 80
 balance_shelf_east_11: +1 make_shelf_east_11 +1 stock_shelf_east_10 -1 stock_shelf_east_11 -1 send_shelf_east_city_11
   -1 send_shelf_east_coast_11 -1 send_shelf_east_hills_11 = 0
 room_shelf_east_11: +1 stock_shelf_east_11 <= 80
 balance_bench_east_11: +1 make_bench_east_11 +1 stock_bench_east_10 -1 stock_bench_east_11 -1 send_bench_east_city_11
   -1 send_bench_east_coast_11 -1 send_bench_east_hills_11 = 0
 room_bench_east_11: +1 stock_bench_east_11 <= 80
 balance_stool_east_11: +1 make_stool_east_11 +1 stock_stool_east_10 -1 stock_stool_east_11 -1 send_stool_east_city_11
   -1 send_stool_east_coast_11 -1 send_stool_east_hills_11 = 0
 room_stool_east_11: +1 stock_stool_east_11 <= 80
 hours_west_11: +9 make_chair_west_11 +4 make_table_west_11 +2 make_desk_west_11 +9 make_shelf_west_11
   +9 make_bench_west_11 +7 make_stool_west_11 <= 1500
 minutes_west_11: +540 make_chair_west_11 +240 make_table_west_11 +120 make_desk_west_11 +540 make_shelf_west_11
   +540 make_bench_west_11 +420 make_stool_west_11 <= 100000
 wood_west_11: +12 make_chair_west_11 +14 make_table_west_11 +7 make_desk_west_11 +7 make_shelf_west_11
   +16 make_bench_west_11 +20 make_stool_west_11 -1 mill_west_11 -1 dealer_west_11 = 0
 mill_quota_west_11: +1 mill_west_11 <= 2500
 balance_chair_west_11: +1 make_chair_west_11 +1 stock_chair_west_10 -1 stock_chair_west_11 -1 send_chair_west_city_11
   -1 send_chair_west_coast_11 -1 send_chair_west_hills_11 = 0
 room_chair_west_11: +1 stock_chair_west_11 <= 80
 balance_table_west_11: +1 make_table_west_11 +1 stock_table_west_10 -1 stock_table_west_11 -1 send_table_west_city_11
   -1 send_table_west_coast_11 -1 send_table_west_hills_11 = 0
 room_table_west_11: +1 stock_table_west_11 <= 80
 balance_desk_west_11: +1 make_desk_west_11 +1 stock_desk_west_10 -1 stock_desk_west_11 -1 send_desk_west_city_11
   -1 send_desk_west_coast_11 -1 send_desk_west_hills_11 = 0
 room_desk_west_11: +1 stock_desk_west_11 <= 80
 balance_shelf_west_11: +1 make_shelf_west_11 +1 stock_shelf_west_10 -1 stock_shelf_west_11 -1 send_shelf_west_city_11
   -1 send_shelf_west_coast_11 -1 send_shelf_west_hills_11 = 0
 room_shelf_west_11: +1 stock_shelf_west_11 <= 80
 balance_bench_west_11: +1 make_bench_west_11 +1 stock_bench_west_10 -1 stock_bench_west_11 -1 send_bench_west_city_11
   -1 send_bench_west_coast_11 -1 send_bench_west_hills_11 = 0
 room_bench_west_11: +1 stock_bench_west_11 <= 80
 balance_stool_west_11: +1 make_stool_west_11 +1 stock_stool_west_10 -1 stock_stool_west_11 -1 send_stool_west_city_11
   -1 send_stool_west_coast_11 -1 send_stool_west_hills_11 = 0
 room_stool_west_11: +1 stock_stool_west_11 <= 80
 arrival_chair_city_11: +1 send_chair_north_city_11 +1 send_chair_south_city_11 +1 send_chair_east_city_11 +1 send_chair_west_city_11
   -1 arrive_chair_city_11 = 0
 breakage_chair_city_11: +0.98 arrive_chair_city_11 -1 sell_chair_city_11 = 0
 demand_chair_city_11: +1 sell_chair_city_11 <= 57
 arrival_table_city_11: +1 send_table_north_city_11 +1 send_table_south_city_11 +1 send_table_east_city_11 +1 send_table_west_city_11
   -1 arrive_table_city_11 = 0
 breakage_table_city_11: +0.98 arrive_table_city_11 -1 sell_table_city_11 = 0
 demand_table_city_11: +1 sell_table_city_11 <= 99
 arrival_desk_city_11: +1 send_desk_north_city_11 +1 send_desk_south_city_11 +1 send_desk_east_city_11 +1 send_desk_west_city_11
   -1 arrive_desk_city_11 = 0
 breakage_desk_city_11: +0.98 arrive_desk_city_11 -1 sell_desk_city_11 = 0
 demand_desk_city_11: +1 sell_desk_city_11 <= 49
 arrival_shelf_city_11: +1 send_shelf_north_city_11 +1 send_shelf_south_city_11 +1 send_shelf_east_city_11 +1 send_shelf_west_city_11
   -1 arrive_shelf_city_11 = 0
 breakage_shelf_city_11: +0.98 arrive_shelf_city_11 -1 sell_shelf_city_11 = 0
 demand_shelf_city_11: +1 sell_shelf_city_11 <= 21
 arrival_bench_city_11: +1 send_bench_north_city_11 +1 send_bench_south_city_11 +1 send_bench_east_city_11 +1 send_bench_west_city_11
   -1 arrive_bench_city_11 = 0
 breakage_bench_city_11: +0.98 arrive_bench_city_11 -1 sell_bench_city_11 = 0
 demand_bench_city_11: +1 sell_bench_city_11 <= 56
 arrival_stool_city_11: +1 send_stool_north_city_11 +1 send_stool_south_city_11 +1 send_stool_east_city_11 +1 send_stool_west_city_11
   -1 arrive_stool_city_11 = 0
 breakage_stool_city_11: +0.98 arrive_stool_city_11 -1 sell_stool_city_11 = 0
 demand_stool_city_11: +1 sell_stool_city_11 <= 43
 arrival_chair_coast_11: +1 send_chair_north_coast_11 +1 send_chair_south_coast_11 +1 send_chair_east_coast_11 +1 send_chair_west_coast_11
   -1 arrive_chair_coast_11 = 0
 breakage_chair_coast_11: +0.98 arrive_chair_coast_11 -1 sell_chair_coast_11 = 0
 demand_chair_coast_11: +1 sell_chair_coast_11 <= 82
 arrival_table_coast_11: +1 send_table_north_coast_11 +1 send_table_south_coast_11 +1 send_table_east_coast_11 +1 send_table_west_coast_11
   -1 arrive_table_coast_11 = 0
 breakage_table_coast_11: +0.98 arrive_table_coast_11 -1 sell_table_coast_11 = 0
 demand_table_coast_11: +1 sell_table_coast_11 <= 46
 arrival_desk_coast_11: +1 send_desk_north_coast_11 +1 send_desk_south_coast_11 +1 send_desk_east_coast_11 +1 send_desk_west_coast_11
   -1 arrive_desk_coast_11 = 0
 breakage_desk_coast_11: +0.98 arrive_desk_coast_11 -1 sell_desk_coast_11 = 0
 demand_desk_coast_11: +1 sell_desk_coast_11 <= 75
 arrival_shelf_coast_11: +1 send_shelf_north_coast_11 +1 send_shelf_south_coast_11 +1 send_shelf_east_coast_11 +1 send_shelf_west_coast_11
   -1 arrive_shelf_coast_11 = 0
 breakage_shelf_coast_11: +0.98 arrive_shelf_coast_11 -1 sell_shelf_coast_11 = 0
 demand_shelf_coast_11: +1 sell_shelf_coast_11 <= 38
 arrival_bench_coast_11: +1 send_bench_north_coast_11 +1 send_bench_south_coast_11 +1 send_bench_east_coast_11 +1 send_bench_west_coast_11
   -1 arrive_bench_coast_11 = 0
 breakage_bench_coast_11: +0.98 arrive_bench_coast_11 -1 sell_bench_coast_11 = 0
 demand_bench_coast_11: +1 sell_bench_coast_11 <= 43
 arrival_stool_coast_11: +1 send_stool_north_coast_11 +1 send_stool_south_coast_11 +1 send_stool_east_coast_11 +1 send_stool_west_coast_11
   -1 arrive_stool_coast_11 = 0
 breakage_stool_coast_11: +0.98 arrive_stool_coast_11 -1 sell_stool_coast_11 = 0
 demand_stool_coast_11: +1 sell_stool_coast_11 <= 98
 arrival_chair_hills_11: +1 send_chair_north_hills_11 +1 send_chair_south_hills_11 +1 send_chair_east_hills_11 +1 send_chair_west_hills_11
   -1 arrive_chair_hills_11 = 0
 breakage_chair_hills_11: +0.98 arrive_chair_hills_11 -1 sell_chair_hills_11 = 0
 demand_chair_hills_11: +1 sell_chair_hills_11 <= 87
 arrival_table_hills_11: +1 send_table_north_hills_11 +1 send_table_south_hills_11 +1 send_table_east_hills_11 +1 send_table_west_hills_11
   -1 arrive_table_hills_11 = 0
 breakage_table_hills_11: +0.98 arrive_table_hills_11 -1 sell_table_hills_11 = 0
 demand_table_hills_11: +1 sell_table_hills_11 <= 95
 arrival_desk_hills_11: +1 send_desk_north_hills_11 +1 send_desk_south_hills_11 +1 send_desk_east_hills_11 +1 send_desk_west_hills_11
   -1 arrive_desk_hills_11 = 0
 breakage_desk_hills_11: +0.98 arrive_desk_hills_11 -1 sell_desk_hills_11 = 0
 demand_desk_hills_11: +1 sell_desk_hills_11 <= 56
 arrival_shelf_hills_11: +1 send_shelf_north_hills_11 +1 send_shelf_south_hills_11 +1 send_shelf_east_hills_11 +1 send_shelf_west_hills_11
   -1 arrive_shelf_hills_11 = 0
 breakage_shelf_hills_11: +0.98 arrive_shelf_hills_11 -1 sell_shelf_hills_11 = 0
 demand_shelf_hills_11: +1 sell_shelf_hills_11 <= 106
 arrival_bench_hills_11: +1 send_bench_north_hills_11 +1 send_bench_south_hills_11 +1 send_bench_east_hills_11 +1 send_bench_west_hills_11
   -1 arrive_bench_hills_11 = 0
 breakage_bench_hills_11: +0.98 arrive_bench_hills_11 -1 sell_bench_hills_11 = 0
 demand_bench_hills_11: +1 sell_bench_hills_11 <= 70
 arrival_stool_hills_11: +1 send_stool_north_hills_11 +1 send_stool_south_hills_11 +1 send_stool_east_hills_11 +1 send_stool_west_hills_11
   -1 arrive_stool_hills_11 = 0
 breakage_stool_hills_11: +0.98 arrive_stool_hills_11 -1 sell_stool_hills_11 = 0
 demand_stool_hills_11: +1 sell_stool_hills_11 <= 20
 accounts_12: -1 profit_12 +172 sell_chair_city_12 +166 sell_chair_coast_12 +174 sell_chair_hills_12
   +142 sell_table_city_12 +124 sell_table_coast_12 +127 sell_table_hills_12 +88 sell_desk_city_12
   +74 sell_desk_coast_12 +72 sell_desk_hills_12 +167 sell_shelf_city_12 +164 sell_shelf_coast_12
   +148 sell_shelf_hills_12 +201 sell_bench_city_12 +212 sell_bench_coast_12 +211 sell_bench_hills_12
   +183 sell_stool_city_12 +202 sell_stool_coast_12 +178 sell_stool_hills_12 -2 mill_north_12
   -3 dealer_north_12 -61 make_chair_north_12 -1.5 stock_chair_north_12 -4 send_chair_north_city_12
   -10 send_chair_north_coast_12 -9 send_chair_north_hills_12 -39 make_table_north_12 -1.5 stock_table_north_12
   -4 send_table_north_city_12 -10 send_table_north_coast_12 -9 send_table_north_hills_12 -18 make_desk_north_12
   -1.5 stock_desk_north_12 -4 send_desk_north_city_12 -10 send_desk_north_coast_12 -9 send_desk_north_hills_12
   -65 make_shelf_north_12 -1.5 stock_shelf_north_12 -4 send_shelf_north_city_12 -10 send_shelf_north_coast_12
   -9 send_shelf_north_hills_12 -67 make_bench_north_12 -1.5 stock_bench_north_12 -4 send_bench_north_city_12
   -10 send_bench_north_coast_12 -9 send_bench_north_hills_12 -56 make_stool_north_12 -1.5 stock_stool_north_12
   -4 send_stool_north_city_12 -10 send_stool_north_coast_12 -9 send_stool_north_hills_12 -2 mill_south_12
   -3 dealer_south_12 -61 make_chair_south_12 -1.5 stock_chair_south_12 -13 send_chair_south_city_12
   -13 send_chair_south_coast_12 -4 send_chair_south_hills_12 -36 make_table_south_12 -1.5 stock_table_south_12
   -13 send_table_south_city_12 -13 send_table_south_coast_12 -4 send_table_south_hills_12 -20 make_desk_south_12
   -1.5 stock_desk_south_12 -13 send_desk_south_city_12 -13 send_desk_south_coast_12 -4 send_desk_south_hills_12
   -62 make_shelf_south_12 -1.5 stock_shelf_south_12 -13 send_shelf_south_city_12 -13 send_shelf_south_coast_12
   -4 send_shelf_south_hills_12 -62 make_bench_south_12 -1.5 stock_bench_south_12 -13 send_bench_south_city_12
   -13 send_bench_south_coast_12 -4 send_bench_south_hills_12 -57 make_stool_south_12 -1.5 stock_stool_south_12
   -13 send_stool_south_city_12 -13 send_stool_south_coast_12 -4 send_stool_south_hills_12 -2 mill_east_12
   -3 dealer_east_12 -63 make_chair_east_12 -1.5 stock_chair_east_12 -5 send_chair_east_city_12
   -6 send_chair_east_coast_12 -3 send_chair_east_hills_12 -32 make_table_east_12 -1.5 stock_table_east_12
   -5 send_table_east_city_12 -6 send_table_east_coast_12 -3 send_table_east_hills_12 -16 make_desk_east_12
   -1.5 stock_desk_east_12 -5 send_desk_east_city_12 -6 send_desk_east_coast_12 -3 send_desk_east_hills_12
   -56 make_shelf_east_12 -1.5 stock_shelf_east_12 -5 send_shelf_east_city_12 -6 send_shelf_east_coast_12
   -3 send_shelf_east_hills_12 -63 make_bench_east_12 -1.5 stock_bench_east_12 -5 send_bench_east_city_12
   -6 send_bench_east_coast_12 -3 send_bench_east_hills_12 -55 make_stool_east_12 -1.5 stock_stool_east_12
   -5 send_stool_east_city_12 -6 send_stool_east_coast_12 -3 send_stool_east_hills_12 -2 mill_west_12
   -3 dealer_west_12 -57 make_chair_west_12 -1.5 stock_chair_west_12 -5 send_chair_west_city_12
   -10 send_chair_west_coast_12 -4 send_chair_west_hills_12 -29 make_table_west_12 -1.5 stock_table_west_12
   -5 send_table_west_city_12 -10 send_table_west_coast_12 -4 send_table_west_hills_12 -21 make_desk_west_12
   -1.5 stock_desk_west_12 -5 send_desk_west_city_12 -10 send_desk_west_coast_12 -4 send_desk_west_hills_12
   -68 make_shelf_west_12 -1.5 stock_shelf_west_12 -5 send_shelf_west_city_12 -10 send_shelf_west_coast_12
   -4 send_shelf_west_hills_12 -63 make_bench_west_12 -1.5 stock_bench_west_12 -5 send_bench_west_city_12
   -10 send_bench_west_coast_12 -4 send_bench_west_hills_12 -52 make_stool_west_12 -1.5 stock_stool_west_12
   -5 send_stool_west_city_12 -10 send_stool_west_coast_12 -4 send_stool_west_hills_12 = 0
 hours_north_12: +9 make_chair_north_12 +4 make_table_north_12 +2 make_desk_north_12 +9 make_shelf_north_12
   +9 make_bench_north_12 +7 make_stool_north_12 <= 1500
 minutes_north_12: +540 make_chair_north_12 +240 make_table_north_12 +120 make_desk_north_12 +540 make_shelf_north_12
   +540 make_bench_north_12 +420 make_stool_north_12 <= 100000
 wood_north_12: +12 make_chair_north_12 +14 make_table_north_12 +7 make_desk_north_12 +7 make_shelf_north_12
   +16 make_bench_north_12 +20 make_stool_north_12 -1 mill_north_12 -1 dealer_north_12 = 0
 mill_quota_north_12: +1 mill_north_12 <= 2500
 balance_chair_north_12: +1 make_chair_north_12 +1 stock_chair_north_11 -1 stock_chair_north_12 -1 send_chair_north_city_12
   -1 send_chair_north_coast_12 -1 send_chair_north_hills_12 = 0
 room_chair_north_12: +1 stock_chair_north_12 <= 80
 balance_table_north_12: +1 make_table_north_12 +1 stock_table_north_11 -1 stock_table_north_12 -1 send_table_north_city_12
   -1 send_table_north_coast_12 -1 send_table_north_hills_12 = 0
 room_table_north_12: +1 stock_table_north_12 <= 80
 balance_desk_north_12: +1 make_desk_north_12 +1 stock_desk_north_11 -1 stock_desk_north_12 -1 send_desk_north_city_12
   -1 send_desk_north_coast_12 -1 send_desk_north_hills_12 = 0
 room_desk_north_12: +1 stock_desk_north_12 <= 80
 balance_shelf_north_12: +1 make_shelf_north_12 +1 stock_shelf_north_11 -1 stock_shelf_north_12 -1 send_shelf_north_city_12
   -1 send_shelf_north_coast_12 -1 send_shelf_north_hills_12 = 0
 room_shelf_north_12: +1 stock_shelf_north_12 <= 80
 balance_bench_north_12: +1 make_bench_north_12 +1 stock_bench_north_11 -1 stock_bench_north_12 -1 send_bench_north_city_12
   -1 send_bench_north_coast_12 -1 send_bench_north_hills_12 = 0
 room_bench_north_12: +1 stock_bench_north_12 <= 80
 balance_stool_north_12: +1 make_stool_north_12 +1 stock_stool_north_11 -1 stock_stool_north_12 -1 send_stool_north_city_12
   -1 send_stool_north_coast_12 -1 send_stool_north_hills_12 = 0
 room_stool_north_12: +1 stock_stool_north_12 <= 80
 hours_south_12: +9 make_chair_south_12 +4 make_table_south_12 +2 make_desk_south_12 +9 make_shelf_south_12
   +9 make_bench_south_12 +7 make_stool_south_12 <= 1500
 minutes_south_12: +540 make_chair_south_12 +240 make_table_south_12 +120 make_desk_south_12 +540 make_shelf_south_12
   +540 make_bench_south_12 +420 make_stool_south_12 <= 100000
 wood_south_12: +12 make_chair_south_12 +14 make_table_south_12 +7 make_desk_south_12 +7 make_shelf_south_12
   +16 make_bench_south_12 +20 make_stool_south_12 -1 mill_south_12 -1 dealer_south_12 = 0
 mill_quota_south_12: +1 mill_south_12 <= 2500
 balance_chair_south_12: +1 make_chair_south_12 +1 stock_chair_south_11 -1 stock_chair_south_12 -1 send_chair_south_city_12
   -1 send_chair_south_coast_12 -1 send_chair_south_hills_12 = 0
 room_chair_south_12: +1 stock_chair_south_12 <= 80
 balance_table_south_12: +1 make_table_south_12 +1 stock_table_south_11 -1 stock_table_south_12 -1 send_table_south_city_12
   -1 send_table_south_coast_12 -1 send_table_south_hills_12 = 0
 room_table_south_12: +1 stock_table_south_12 <= 80
 balance_desk_south_12: +1 make_desk_south_12 +1 stock_desk_south_11 -1 stock_desk_south_12 -1 send_desk_south_city_12
   -1 send_desk_south_coast_12 -1 send_desk_south_hills_12 = 0
 room_desk_south_12: +1 stock_desk_south_12 <= 80
 balance_shelf_south_12: +1 make_shelf_south_12 +1 stock_shelf_south_11 -1 stock_shelf_south_12 -1 send_shelf_south_city_12
   -1 send_shelf_south_coast_12 -1 send_shelf_south_hills_12 = 0
 room_shelf_south_12: +1 stock_shelf_south_12 <= 80
 balance_bench_south_12: +1 make_bench_south_12 +1 stock_bench_south_11 -1 stock_bench_south_12 -1 send_bench_south_city_12
   -1 send_bench_south_coast_12 -1 send_bench_south_hills_12 = 0
 room_bench_south_12: +1 stock_bench_south_12 <= 80
 balance_stool_south_12: +1 make_stool_south_12 +1 stock_stool_south_11 -1 stock_stool_south_12 -1 send_stool_south_city_12
   -1 send_stool_south_coast_12 -1 send_stool_south_hills_12 = 0
 room_stool_south_12: +1 stock_stool_south_12 <= 80
 hours_east_12: +9 make_chair_east_12 +4 make_table_east_12 +2 make_desk_east_12 +9 make_shelf_east_12
   +9 make_bench_east_12 +7 make_stool_east_12 <= 1500
 minutes_east_12: +540 make_chair_east_12 +240 make_table_east_12 +120 make_desk_east_12 +540 make_shelf_east_12
   +540 make_bench_east_12 +420 make_stool_east_12 <= 100000
 wood_east_12: +12 make_chair_east_12 +14 make_table_east_12 +7 make_desk_east_12 +7 make_shelf_east_12
   +16 make_bench_east_12 +20 make_stool_east_12 -1 mill_east_12 -1 dealer_east_12 = 0
 mill_quota_east_12: +1 mill_east_12 <= 2500
 balance_chair_east_12: +1 make_chair_east_12 +1 stock_chair_east_11 -1 stock_chair_east_12 -1 send_chair_east_city_12
   -1 send_chair_east_coast_12 -1 send_chair_east_hills_12 = 0
 room_chair_east_12: +1 stock_chair_east_12 <= 80
 balance_table_east_12: +1 make_table_east_12 +1 stock_table_east_11 -1 stock_table_east_12 -1 send_table_east_city_12
   -1 send_table_east_coast_12 -1 send_table_east_hills_12 = 0
 room_table_east_12: +1 stock_table_east_12 <= 80
 balance_desk_east_12: +1 make_desk_east_12 +1 stock_desk_east_11 -1 stock_desk_east_12 -1 send_desk_east_city_12
   -1 send_desk_east_coast_12 -1 send_desk_east_hills_12 = 0
 room_desk_east_12: +1 stock_desk_east_12 <= 80
 balance_shelf_east_12: +1 make_shelf_east_12 +1 stock_shelf_east_11 -1 stock_shelf_east_12 -1 send_shelf_east_city_12
   -1 send_shelf_east_coast_12 -1 send_shelf_east_hills_12 = 0
 room_shelf_east_12: +1 stock_shelf_east_12 <= 80
 balance_bench_east_12: +1 make_bench_east_12 +1 stock_bench_east_11 -1 stock_bench_east_12 -1 send_bench_east_city_12
   -1 send_bench_east_coast_12 -1 send_bench_east_hills_12 = 0
 room_bench_east_12: +1 stock_bench_east_12 <= 80
 balance_stool_east_12: +1 make_stool_east_12 +1 stock_stool_east_11 -1 stock_stool_east_12 -1 send_stool_east_city_12
   -1 send_stool_east_coast_12 -1 send_stool_east_hills_12 = 0
 room_stool_east_12: +1 stock_stool_east_12 <= 80
 hours_west_12: +9 make_chair_west_12 +4 make_table_west_12 +2 make_desk_west_12 +9 make_shelf_west_12
   +9 make_bench_west_12 +7 make_stool_west_12 <= 0
 minutes_west_12: +540 make_chair_west_12 +240 make_table_west_12 +120 make_desk_west_12 +540 make_shelf_west_12
   +540 make_bench_west_12 +420 make_stool_west_12 <= 100000
 wood_west_12: +12 make_chair_west_12 +14 make_table_west_12 +7 make_desk_west_12 +7 make_shelf_west_12
   +16 make_bench_west_12 +20 make_stool_west_12 -1 mill_west_12 -1 dealer_west_12 = 0
 mill_quota_west_12: +1 mill_west_12 <= 2500
 balance_chair_west_12: +1 make_chair_west_12 +1 stock_chair_west_11 -1 stock_chair_west_12 -1 send_chair_west_city_12
   -1 send_chair_west_coast_12 -1 send_chair_west_hills_12 = 0
 room_chair_west_12: +1 stock_chair_west_12 <= 80
 balance_table_west_12: +1 make_table_west_12 +1 stock_table_west_11 -1 stock_table_west_12 -1 send_table_west_city_12
   -1 send_table_west_coast_12 -1 send_table_west_hills_12 = 0
 room_table_west_12: +1 stock_table_west_12 <= 80
 balance_desk_west_12: +1 make_desk_west_12 +1 stock_desk_west_11 -1 stock_desk_west_12 -1 send_desk_west_city_12
   -1 send_desk_west_coast_12 -1 send_desk_west_hills_12 = 0
 room_desk_west_12: +1 stock_desk_west_12 <= 80
 balance_shelf_west_12: +1 make_shelf_west_12 +1 stock_shelf_west_11 -1 stock_shelf_west_12 -1 send_shelf_west_city_12
   -1 send_shelf_west_coast_12 -1 send_shelf_west_hills_12 = 0
 room_shelf_west_12: +1 stock_shelf_west_12 <= 80
 balance_bench_west_12: +1 make_bench_west_12 +1 stock_bench_west_11 -1 stock_bench_west_12 -1 send_bench_west_city_12
   -1 send_bench_west_coast_12 -1 send_bench_west_hills_12 = 0
 room_bench_west_12: +1 stock_bench_west_12 <= 80
 balance_stool_west_12: +1 make_stool_west_12 +1 stock_stool_west_11 -1 stock_stool_west_12 -1 send_stool_west_city_12
   -1 send_stool_west_coast_12 -1 send_stool_west_hills_12 = 0
 room_stool_west_12: +1 stock_stool_west_12 <= 80
 arrival_chair_city_12: +1 send_chair_north_city_12 +1 send_chair_south_city_12 +1 send_chair_east_city_12 +1 send_chair_west_city_12
   -1 arrive_chair_city_12 = 0
 breakage_chair_city_12: +0.98 arrive_chair_city_12 -1 sell_chair_city_12 = 0
 demand_chair_city_12: +1 sell_chair_city_12 <= 95
 arrival_table_city_12: +1 send_table_north_city_12 +1 send_table_south_city_12 +1 send_table_east_city_12 +1 send_table_west_city_12
   -1 arrive_table_city_12 = 0
 breakage_table_city_12: +0.98 arrive_table_city_12 -1 sell_table_city_12 = 0
 demand_table_city_12: +1 sell_table_city_12 <= 43
 arrival_desk_city_12: +1 send_desk_north_city_12 +1 send_desk_south_city_12 +1 send_desk_east_city_12 +1 send_desk_west_city_12
   -1 arrive_desk_city_12 = 0
 breakage_desk_city_12: +0.98 arrive_desk_city_12 -1 sell_desk_city_12 = 0
 demand_desk_city_12: +1 sell_desk_city_12 <= 28
 arrival_shelf_city_12: +1 send_shelf_north_city_12 +1 send_shelf_south_city_12 +1 send_shelf_east_city_12 +1 send_shelf_west_city_12
   -1 arrive_shelf_city_12 = 0
 breakage_shelf_city_12: +0.98 arrive_shelf_city_12 -1 sell_shelf_city_12 = 0
 demand_shelf_city_12: +1 sell_shelf_city_12 <= 38
 arrival_bench_city_12: +1 send_bench_north_city_12 +1 send_bench_south_city_12 +1 send_bench_east_city_12 +1 send_bench_west_city_12
   -1 arrive_bench_city_12 = 0
 breakage_bench_city_12: +0.98 arrive_bench_city_12 -1 sell_bench_city_12 = 0
 demand_bench_city_12: +1 sell_bench_city_12 <= 96
 arrival_stool_city_12: +1 send_stool_north_city_12 +1 send_stool_south_city_12 +1 send_stool_east_city_12 +1 send_stool_west_city_12
   -1 arrive_stool_city_12 = 0
 breakage_stool_city_12: +0.98 arrive_stool_city_12 -1 sell_stool_city_12 = 0
 demand_stool_city_12: +1 sell_stool_city_12 <= 22
 arrival_chair_coast_12: +1 send_chair_north_coast_12 +1 send_chair_south_coast_12 +1 send_chair_east_coast_12 +1 send_chair_west_coast_12
   -1 arrive_chair_coast_12 = 0
 breakage_chair_coast_12: +0.98 arrive_chair_coast_12 -1 sell_chair_coast_12 = 0
 demand_chair_coast_12: +1 sell_chair_coast_12 <= 64
 arrival_table_coast_12: +1 send_table_north_coast_12 +1 send_table_south_coast_12 +1 send_table_east_coast_12 +1 send_table_west_coast_12
   -1 arrive_table_coast_12 = 0
 breakage_table_coast_12: +0.98 arrive_table_coast_12 -1 sell_table_coast_12 = 0
 demand_table_coast_12: +1 sell_table_coast_12 <= 61
 arrival_desk_coast_12: +1 send_desk_north_coast_12 +1 send_desk_south_coast_12 +1 send_desk_east_coast_12 +1 send_desk_west_coast_12
   -1 arrive_desk_coast_12 = 0
 breakage_desk_coast_12: +0.98 arrive_desk_coast_12 -1 sell_desk_coast_12 = 0
 demand_desk_coast_12: +1 sell_desk_coast_12 <= 45
 arrival_shelf_coast_12: +1 send_shelf_north_coast_12 +1 send_shelf_south_coast_12 +1 send_shelf_east_coast_12 +1 send_shelf_west_coast_12
   -1 arrive_shelf_coast_12 = 0
 breakage_shelf_coast_12: +0.98 arrive_shelf_coast_12 -1 sell_shelf_coast_12 = 0
 demand_shelf_coast_12: +1 sell_shelf_coast_12 <= 90
 arrival_bench_coast_12: +1 send_bench_north_coast_12 +1 send_bench_south_coast_12 +1 send_bench_east_coast_12 +1 send_bench_west_coast_12
   -1 arrive_bench_coast_12 = 0
 breakage_bench_coast_12: +0.98 arrive_bench_coast_12 -1 sell_bench_coast_12 = 0
 demand_bench_coast_12: +1 sell_bench_coast_12 <= 102
 arrival_stool_coast_12: +1 send_stool_north_coast_12 +1 send_stool_south_coast_12 +1 send_stool_east_coast_12 +1 send_stool_west_coast_12
   -1 arrive_stool_coast_12 = 0
 breakage_stool_coast_12: +0.98 arrive_stool_coast_12 -1 sell_stool_coast_12 = 0
 demand_stool_coast_12: +1 sell_stool_coast_12 <= 57
 arrival_chair_hills_12: +1 send_chair_north_hills_12 +1 send_chair_south_hills_12 +1 send_chair_east_hills_12 +1 send_chair_west_hills_12
   -1 arrive_chair_hills_12 = 0
 breakage_chair_hills_12: +0.98 arrive_chair_hills_12 -1 sell_chair_hills_12 = 0
 demand_chair_hills_12: +1 sell_chair_hills_12 <= 89
 arrival_table_hills_12: +1 send_table_north_hills_12 +1 send_table_south_hills_12 +1 send_table_east_hills_12 +1 send_table_west_hills_12
   -1 arrive_table_hills_12 = 0
 breakage_table_hills_12: +0.98 arrive_table_hills_12 -1 sell_table_hills_12 = 0
 demand_table_hills_12: +1 sell_table_hills_12 <= 59
 arrival_desk_hills_12: +1 send_desk_north_hills_12 +1 send_desk_south_hills_12 +1 send_desk_east_hills_12 +1 send_desk_west_hills_12
   -1 arrive_desk_hills_12 = 0
 breakage_desk_hills_12: +0.98 arrive_desk_hills_12 -1 sell_desk_hills_12 = 0
 demand_desk_hills_12: +1 sell_desk_hills_12 <= 107
 arrival_shelf_hills_12: +1 send_shelf_north_hills_12 +1 send_shelf_south_hills_12 +1 send_shelf_east_hills_12 +1 send_shelf_west_hills_12
   -1 arrive_shelf_hills_12 = 0
 breakage_shelf_hills_12: +0.98 arrive_shelf_hills_12 -1 sell_shelf_hills_12 = 0
 demand_shelf_hills_12: +1 sell_shelf_hills_12 <= 42
 arrival_bench_hills_12: +1 send_bench_north_hills_12 +1 send_bench_south_hills_12 +1 send_bench_east_hills_12 +1 send_bench_west_hills_12
   -1 arrive_bench_hills_12 = 0
 breakage_bench_hills_12: +0.98 arrive_bench_hills_12 -1 sell_bench_hills_12 = 0
 demand_bench_hills_12: +1 sell_bench_hills_12 <= 29
 arrival_stool_hills_12: +1 send_stool_north_hills_12 +1 send_stool_south_hills_12 +1 send_stool_east_hills_12 +1 send_stool_west_hills_12
   -1 arrive_stool_hills_12 = 0
 breakage_stool_hills_12: +0.98 arrive_stool_hills_12 -1 sell_stool_hills_12 = 0
 demand_stool_hills_12: +1 sell_stool_hills_12 <= 67
Bounds
 profit_1 free
 profit_2 free
 profit_3 free
 profit_4 free
 profit_5 free
 profit_6 free
 profit_7 free
 profit_8 free
 profit_9 free
 profit_10 free
 profit_11 free
 profit_12 free
 stock_chair_north_0 = 20
 stock_chair_south_0 = 20
 stock_chair_east_0 = 20
 stock_chair_west_0 = 20
 stock_table_north_0 = 20
 stock_table_south_0 = 20
 stock_table_east_0 = 20
 stock_table_west_0 = 20
 stock_desk_north_0 = 20
 stock_desk_south_0 = 20
 stock_desk_east_0 = 20
 stock_desk_west_0 = 20
 stock_shelf_north_0 = 20
 stock_shelf_south_0 = 20
 stock_shelf_east_0 = 20
 stock_shelf_west_0 = 20
 stock_bench_north_0 = 20
 stock_bench_south_0 = 20
 stock_bench_east_0 = 20
 stock_bench_west_0 = 20
 stock_stool_north_0 = 20
 stock_stool_south_0 = 20
 stock_stool_east_0 = 20
 stock_stool_west_0 = 20
End
