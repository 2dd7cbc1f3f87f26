push 1
push 2
push 3
push 4
push 5
push 6
push 7
push 8
push 9
push 10
push 11
push 12
push 13
push 14
push 15
push 16
push 17
push 18
push 19
push 20
push 21
push 22
push 23
push 24
push 25
push 26
push 27
push 28
push 29
push 30
push 31
push 32
push 33
push 34
push 35
push 36
push 37
push 38
push 39
push 40
push 41
push 42
push 43
push 44
push 45
push 46
push 47
push 48
push 49
push 50
push 51
push 52
push 53
push 54
push 55
push 56
push 57
push 58
push 59
push 60
push 61
push 62
push 63
push 64
push 65
push 66
push 67
push 68
push 69
push 70
push 71
push 72
push 73
push 74
push 75
push 76
push 77
push 78
push 79
push 80
push 81
push 82
push 83
push 84
push 85
push 86
push 87
push 88
push 89
push 90
push 91
push 92
push 93
push 94
push 95
push 96
push 97
push 98
push 99
push 100
push 101
push 102
push 103
push 104
push 105
push 106
push 107
push 108
push 109
push 110
push 111
push 112
push 113
push 114
push 115
push 116
push 117
push 118
push 119
push 120
push 121
push 122
push 123
push 124
push 125
push 126
push 127
push 128
push 129
push 130
push 131
push 132
push 133
push 134
push 135
push 136
push 137
push 138
push 139
push 140
push 141
push 142
push 143
push 144
push 145
push 146
push 147
push 148
push 149
push 150
push 151
push 152
push 153
push 154
push 155
push 156
push 157
push 158
push 159
push 160
push 161
push 162
push 163
push 164
push 165
push 166
push 167
push 168
push 169
push 170
push 171
push 172
push 173
push 174
push 175
push 176
push 177
push 178
push 179
push 180
push 181
push 182
push 183
push 184
push 185
push 186
push 187
push 188
push 189
push 190
push 191
push 192
push 193
push 194
push 195
push 196
push 197
push 198
push 199
push 200
push 201
push 202
push 203
push 204
push 205
push 206
push 207
push 208
push 209
push 210
push 211
push 212
push 213
push 214
push 215
push 216
push 217
push 218
push 219
push 220
push 221
push 222
push 223
push 224
push 225
push 226
push 227
push 228
push 229
push 230
push 231
push 232
push 233
push 234
push 235
push 236
push 237
push 238
push 239
push 240
push 241
push 242
push 243
push 244
push 245
push 246
push 247
push 248
push 249
push 250
push 251
push 252
push 253
push 254
push 255
push 256
push 257
push 258
push 259
push 260
push 261
push 262
push 263
push 264
push 265
push 266
push 267
push 268
push 269
push 270
push 271
push 272
push 273
push 274
push 275
push 276
push 277
push 278
push 279
push 280
push 281
push 282
push 283
push 284
push 285
push 286
push 287
push 288
push 289
push 290
push 291
push 292
push 293
push 294
push 295
push 296
push 297
push 298
push 299
push 300
push 301
push 302
push 303
push 304
push 305
push 306
push 307
push 308
push 309
push 310
push 311
push 312
push 313
push 314
push 315
push 316
push 317
push 318
push 319
push 320
push 321
push 322
push 323
push 324
push 325
push 326
push 327
push 328
push 329
push 330
push 331
push 332
push 333
push 334
push 335
push 336
push 337
push 338
push 339
push 340
push 341
push 342
push 343
push 344
push 345
push 346
push 347
push 348
push 349
push 350
push 351
push 352
push 353
push 354
push 355
push 356
push 357
push 358
push 359
push 360
push 361
push 362
push 363
push 364
push 365
push 366
push 367
push 368
push 369
push 370
push 371
push 372
push 373
push 374
push 375
push 376
push 377
push 378
push 379
push 380
push 381
push 382
push 383
push 384
push 385
push 386
push 387
push 388
push 389
push 390
push 391
push 392
push 393
push 394
push 395
push 396
push 397
push 398
push 399
push 400
push 401
push 402
push 403
push 404
push 405
push 406
push 407
push 408
push 409
push 410
push 411
push 412
push 413
push 414
push 415
push 416
push 417
push 418
push 419
push 420
push 421
push 422
push 423
push 424
push 425
push 426
push 427
push 428
push 429
push 430
push 431
push 432
push 433
push 434
push 435
push 436
push 437
push 438
push 439
push 440
push 441
push 442
push 443
push 444
push 445
push 446
push 447
push 448
push 449
push 450
push 451
push 452
push 453
push 454
push 455
push 456
push 457
push 458
push 459
push 460
push 461
push 462
push 463
push 464
push 465
push 466
push 467
push 468
push 469
push 470
push 471
push 472
push 473
push 474
push 475
push 476
push 477
push 478
push 479
push 480
push 481
push 482
push 483
push 484
push 485
push 486
push 487
push 488
push 489
push 490
push 491
push 492
push 493
push 494
push 495
push 496
push 497
push 498
push 499
push 500
push 501
push 502
push 503
push 504
push 505
push 506
push 507
push 508
push 509
push 510
push 511
push 512
push 513
push 514
push 515
push 516
push 517
push 518
push 519
push 520
push 521
push 522
push 523
push 524
push 525
push 526
push 527
push 528
push 529
push 530
push 531
push 532
push 533
push 534
push 535
push 536
push 537
push 538
push 539
push 540
push 541
push 542
push 543
push 544
push 545
push 546
push 547
push 548
push 549
push 550
push 551
push 552
push 553
push 554
push 555
push 556
push 557
push 558
push 559
push 560
push 561
push 562
push 563
push 564
push 565
push 566
push 567
push 568
push 569
push 570
push 571
push 572
push 573
push 574
push 575
push 576
push 577
push 578
push 579
push 580
push 581
push 582
push 583
push 584
push 585
push 586
push 587
push 588
push 589
push 590
push 591
push 592
push 593
push 594
push 595
push 596
push 597
push 598
push 599
push 600
push 601
push 602
push 603
push 604
push 605
push 606
push 607
push 608
push 609
push 610
push 611
push 612
push 613
push 614
push 615
push 616
push 617
push 618
push 619
push 620
push 621
push 622
push 623
push 624
push 625
push 626
push 627
push 628
push 629
push 630
push 631
push 632
push 633
push 634
push 635
push 636
push 637
push 638
push 639
push 640
push 641
push 642
push 643
push 644
push 645
push 646
push 647
push 648
push 649
push 650
push 651
push 652
push 653
push 654
push 655
push 656
push 657
push 658
push 659
push 660
push 661
push 662
push 663
push 664
push 665
push 666
push 667
push 668
push 669
push 670
push 671
push 672
push 673
push 674
push 675
push 676
push 677
push 678
push 679
push 680
push 681
push 682
push 683
push 684
push 685
push 686
push 687
push 688
push 689
push 690
push 691
push 692
push 693
push 694
push 695
push 696
push 697
push 698
push 699
push 700
push 701
push 702
push 703
push 704
push 705
push 706
push 707
push 708
push 709
push 710
push 711
push 712
push 713
push 714
push 715
push 716
push 717
push 718
push 719
push 720
push 721
push 722
push 723
push 724
push 725
push 726
push 727
push 728
push 729
push 730
push 731
push 732
push 733
push 734
push 735
push 736
push 737
push 738
push 739
push 740
push 741
push 742
push 743
push 744
push 745
push 746
push 747
push 748
push 749
push 750
push 751
push 752
push 753
push 754
push 755
push 756
push 757
push 758
push 759
push 760
push 761
push 762
push 763
push 764
push 765
push 766
push 767
push 768
push 769
push 770
push 771
push 772
push 773
push 774
push 775
push 776
push 777
push 778
push 779
push 780
push 781
push 782
push 783
push 784
push 785
push 786
push 787
push 788
push 789
push 790
push 791
push 792
push 793
push 794
push 795
push 796
push 797
push 798
push 799
push 800
push 801
push 802
push 803
push 804
push 805
push 806
push 807
push 808
push 809
push 810
push 811
push 812
push 813
push 814
push 815
push 816
push 817
push 818
push 819
push 820
push 821
push 822
push 823
push 824
push 825
push 826
push 827
push 828
push 829
push 830
push 831
push 832
push 833
push 834
push 835
push 836
push 837
push 838
push 839
push 840
push 841
push 842
push 843
push 844
push 845
push 846
push 847
push 848
push 849
push 850
push 851
push 852
push 853
push 854
push 855
push 856
push 857
push 858
push 859
push 860
push 861
push 862
push 863
push 864
push 865
push 866
push 867
push 868
push 869
push 870
push 871
push 872
push 873
push 874
push 875
push 876
push 877
push 878
push 879
push 880
push 881
push 882
push 883
push 884
push 885
push 886
push 887
push 888
push 889
push 890
push 891
push 892
push 893
push 894
push 895
push 896
push 897
push 898
push 899
push 900
push 901
push 902
push 903
push 904
push 905
push 906
push 907
push 908
push 909
push 910
push 911
push 912
push 913
push 914
push 915
push 916
push 917
push 918
push 919
push 920
push 921
push 922
push 923
push 924
push 925
push 926
push 927
push 928
push 929
push 930
push 931
push 932
push 933
push 934
push 935
push 936
push 937
push 938
push 939
push 940
push 941
push 942
push 943
push 944
push 945
push 946
push 947
push 948
push 949
push 950
push 951
push 952
push 953
push 954
push 955
push 956
push 957
push 958
push 959
push 960
push 961
push 962
push 963
push 964
push 965
push 966
push 967
push 968
push 969
push 970
push 971
push 972
push 973
push 974
push 975
push 976
push 977
push 978
push 979
push 980
push 981
push 982
push 983
push 984
push 985
push 986
push 987
push 988
push 989
push 990
push 991
push 992
push 993
push 994
push 995
push 996
push 997
push 998
push 999
push 1000
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pop
pall
