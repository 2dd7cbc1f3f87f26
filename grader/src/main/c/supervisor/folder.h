/* The supervisor's scratch folder, which is its working folder. */
#ifndef FOLDER_H
#define FOLDER_H

#include "platform.h"

#define WORK "work"   /* emptied after every run */
#define TOOLS "tools" /* installed files, which a program may read and run */

/* Returns its name. The folder is removed at exit. */
const char *enter_new_folder(const char *parent);
void require_runnable_folder(void);
void require_free_room(void);
size_t receive_file(const char *folder, mode_t mode);
void send_product(const char *path, size_t limit);
void send_elf_files(size_t limit);
uint64_t work_bytes(void);
void empty_work(bool confined);

#endif
